package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.trialbook.api.Fields;
import org.trialbook.api.account.NewPassword;
import org.trialbook.api.account.NewRole;
import org.trialbook.api.account.NewUser;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Accounts;
import org.trialbook.service.account.Actors;

/** The lab's users. */
@Path("/v1/users")
@Tag(name = "Team")
@Needs(Role.ADMIN)
public class UserResource {
  private final Accounts accounts;
  private final Actors actors;

  UserResource(Accounts accounts, Actors actors) {
    this.accounts = accounts;
    this.actors = actors;
  }

  @GET
  @Operation(summary = "List the users")
  public List<UserInfo> list() {
    return accounts.list(actors.current());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Add a user: a member by default, and an admin if it is the first")
  public UserInfo add(NewUser user) {
    if (user.oidc() == (user.password() != null)) {
      throw new BadInputException("A user needs either a password or \"oidc\": true.");
    }
    Role role = user.role() == null ? null : Role.named(user.role());
    return accounts.add(
        Fields.required("name", user.name()), role, user.password(), actors.current());
  }

  @PUT
  @Path("{name}/role")
  @Operation(summary = "Change a user's role")
  public UserInfo setRole(String name, NewRole body) {
    Role role = Role.named(Fields.required("role", body.role()));
    return accounts.setRole(name, role, actors.current());
  }

  @PUT
  @Path("{name}/password")
  @Operation(summary = "Reset a user's password, sign them out and revoke their tokens")
  public UserInfo setPassword(String name, NewPassword body) {
    String password = Fields.required("password", body.password());
    return accounts.setPassword(name, password, actors.current());
  }

  @DELETE
  @Path("{name}")
  @Operation(summary = "Remove a user and their tokens. Their work stays")
  public UserInfo remove(String name) {
    return accounts.remove(name, actors.current());
  }
}
