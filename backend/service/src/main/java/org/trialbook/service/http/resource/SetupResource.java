package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.Setup;
import org.trialbook.service.access.Needs;
import org.trialbook.service.access.PublicAddress;
import org.trialbook.service.account.Actors;
import org.trialbook.service.account.FirstAdmin;

/** How {@code serve} learns the one-time link that it prints. */
@Path("/v1/setup")
@Needs(Role.ADMIN)
public class SetupResource {
  private final FirstAdmin firstAdmin;
  private final PublicAddress address;
  private final Actors actors;

  SetupResource(FirstAdmin firstAdmin, PublicAddress address, Actors actors) {
    this.firstAdmin = firstAdmin;
    this.address = address;
    this.actors = actors;
  }

  @GET
  @Operation(hidden = true)
  public Setup get() {
    Optional<String> path = firstAdmin.path(actors.current());
    return new Setup(path.map(address.configured().orElse("")::concat).orElse(null));
  }
}
