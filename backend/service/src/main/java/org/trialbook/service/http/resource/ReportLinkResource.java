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
import org.trialbook.api.account.Role;
import org.trialbook.api.report.IssuedLink;
import org.trialbook.api.report.NewLink;
import org.trialbook.api.report.ReportLinkInfo;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.report.ReportLinks;

/** A report's links for reviewers, which its owner and the admins manage. */
@Path("/v1/reports/{key}/links")
@Tag(name = "Reports")
@Needs(Role.MEMBER)
public class ReportLinkResource {
  private final ReportLinks links;
  private final Actors actors;

  ReportLinkResource(ReportLinks links, Actors actors) {
    this.links = links;
    this.actors = actors;
  }

  @GET
  @Operation(summary = "List a report's links for reviewers")
  public List<ReportLinkInfo> list(String key) {
    return links.list(key, actors.current());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a read-only link for reviewers. Its path is shown this once")
  public IssuedLink create(String key, NewLink body) {
    String label = Fields.required("label", body.label());
    return links.create(key, label, actors.current());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Revoke a link")
  public ReportLinkInfo revoke(String key, long id) {
    return links.revoke(key, id, actors.current());
  }
}
