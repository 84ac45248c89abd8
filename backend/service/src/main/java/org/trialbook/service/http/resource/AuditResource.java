package org.trialbook.service.http.resource;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.api.Page;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.AuditRecord;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;

/** The record of who did what. */
@Path("/v1/audit-events")
@Tag(name = "Team")
@Needs(Role.ADMIN)
public class AuditResource {
  private final AuditRecord auditRecord;
  private final Actors actors;

  AuditResource(AuditRecord auditRecord, Actors actors) {
    this.auditRecord = auditRecord;
    this.actors = actors;
  }

  @GET
  @Operation(summary = "List who did what, the newest first")
  public Page<AuditRecord.AuditLine> list(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("offset") int offset,
      @QueryParam("limit") @DefaultValue("100") int limit) {
    return auditRecord.list(search, offset, limit, actors.current());
  }
}
