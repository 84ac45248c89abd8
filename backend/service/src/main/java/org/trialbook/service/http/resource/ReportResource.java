package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.api.Page;
import org.trialbook.api.report.ComparisonFiles;
import org.trialbook.api.report.NewReport;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.formats.ExportRequest;
import org.trialbook.service.account.Actors;
import org.trialbook.service.report.Reports;

/** Frozen comparisons. */
@Path("/v1/reports")
@Tag(name = "Reports")
public class ReportResource {
  private final Reports reports;
  private final Actors actors;
  private final OptionQuery query;

  ReportResource(Reports reports, Actors actors, OptionQuery query) {
    this.query = query;
    this.reports = reports;
    this.actors = actors;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Freeze a comparison as a report")
  public Response freeze(NewReport request) {
    ReportInfo report =
        reports.freeze(
            Objects.requireNonNullElse(request.sources(), List.of()),
            ComparisonOptions.fromParameters(
                Objects.requireNonNullElse(request.options(), Map.of())),
            Objects.requireNonNullElse(request.title(), ""),
            actors.current());
    return Response.created(URI.create("v1/reports/" + report.key())).entity(report).build();
  }

  @GET
  @Operation(summary = "List reports, the newest first")
  public Page<ReportInfo> list(
      @QueryParam("offset") int offset, @QueryParam("limit") @DefaultValue("100") int limit) {
    return reports.list(offset, limit);
  }

  @GET
  @Path("{key}")
  @Operation(summary = "Get a report's title, sources and hash")
  public ReportInfo get(String key) {
    return reports.get(key);
  }

  @GET
  @Path("{key}/content")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get its comparison: the very bytes that its hash is of")
  public String content(String key) {
    return reports.content(key);
  }

  @GET
  @Path("{key}/export")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Export a table or a figure of it, or all of it for a paper")
  @TakesOptions(QueryOptions.EXPORT)
  public Response export(String key) {
    ExportRequest request = ExportRequest.fromParameters(query.parameters());
    return Requests.attachment(
        ComparisonFiles.export(reports.comparison(key), request, reports.get(key).title()));
  }

  @DELETE
  @Path("{key}")
  @Operation(summary = "Delete it, with the runs that nothing else holds")
  public ReportInfo delete(String key) {
    ReportInfo report = reports.get(key);
    reports.delete(key, actors.current());
    return report;
  }
}
