package org.trialbook.service.http.resource;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import javax.sql.DataSource;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.api.Download;
import org.trialbook.api.Release;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.store.backup.Backup;

/** The whole database as a file. */
@Path("/v1/backup")
@Tag(name = "Backup")
public class BackupResource {
  private final DataSource database;
  private final Actors actors;

  BackupResource(DataSource database, Actors actors) {
    this.database = database;
    this.actors = actors;
  }

  @GET
  @Needs(Role.ADMIN)
  @Produces("application/zip")
  @Operation(summary = "Download a backup of the whole database, accounts included")
  public Response backup() {
    Actor actor = actors.current();
    actor.require(Role.ADMIN);
    Download backup =
        new Download(
            Backup.fileName(), "application/zip", out -> Backup.write(database, Release.NAME, out));
    QuarkusTransaction.requiringNew()
        .run(() -> AuditEvent.record(actor, "downloaded backup", backup.fileName()));
    return Requests.attachment(backup);
  }
}
