package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.trialbook.api.Fields;
import org.trialbook.api.account.IssuedToken;
import org.trialbook.api.account.NewToken;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.TokenInfo;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.account.Tokens;

/** API tokens. Viewers have them too, for reading. */
@Path("/v1/tokens")
@Tag(name = "Team")
@Needs(Role.VIEWER)
public class TokenResource {
  private final Tokens tokens;
  private final Actors actors;

  TokenResource(Tokens tokens, Actors actors) {
    this.tokens = tokens;
    this.actors = actors;
  }

  @GET
  @Operation(summary = "List your tokens; for an admin, everyone's")
  public List<TokenInfo> list() {
    return tokens.list(actors.current());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a token. Its secret is shown this once")
  public IssuedToken create(NewToken request) {
    String label = Fields.required("label", request.label());
    return tokens.create(request.user(), label, request.days(), actors.current());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Revoke a token")
  public TokenInfo revoke(long id) {
    return tokens.revoke(id, actors.current());
  }
}
