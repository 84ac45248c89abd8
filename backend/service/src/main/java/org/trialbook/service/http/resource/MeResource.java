package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.api.Fields;
import org.trialbook.api.account.Me;
import org.trialbook.api.account.PasswordChange;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.Needs;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.account.Accounts;
import org.trialbook.service.account.Actors;

/** The caller's own account. */
@Path("/v1/me")
@Tag(name = "Team")
@Needs(Role.VIEWER)
public class MeResource {
  private final Accounts accounts;
  private final Actors actors;
  private final ServerMode mode;

  MeResource(Accounts accounts, Actors actors, ServerMode mode) {
    this.accounts = accounts;
    this.actors = actors;
    this.mode = mode;
  }

  @GET
  @Operation(summary = "Say who you are here")
  public Me get() {
    Actor actor = actors.current();
    return new Me(actor.name(), actor.role(), mode.lastKnown());
  }

  @PUT
  @Path("password")
  @Operation(summary = "Change your password, and sign out everywhere. Your tokens stay")
  public UserInfo changePassword(PasswordChange change) {
    return accounts.changeOwnPassword(
        Fields.required("current", change.current()),
        Fields.required("password", change.password()),
        actors.current());
  }
}
