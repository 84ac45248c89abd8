package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.api.report.ComparisonFiles;
import org.trialbook.api.report.Inputs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.comparison.ExportQuery;
import org.trialbook.service.comparison.Sources;
import org.trialbook.service.comparison.StoredComparisons;
import org.trialbook.service.published.PublishedLibrary;

/** Comparisons of any campaigns and published tables. All other parameters are their options. */
@Path("/v1")
@Tag(name = "Comparisons")
public class ComparisonResource {
  private final StoredComparisons comparisons;
  private final Sources sources;
  private final PublishedLibrary published;
  private final Actors actors;

  ComparisonResource(
      StoredComparisons comparisons, Sources sources, PublishedLibrary published, Actors actors) {
    this.actors = actors;
    this.comparisons = comparisons;
    this.sources = sources;
    this.published = published;
  }

  @GET
  @Path("comparison")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get the whole comparison of the sources")
  public String compare(@QueryParam("source") List<String> names, @Context UriInfo uri) {
    return ComparisonJson.write(comparisons.compare(names, optionsOf(uri)));
  }

  @GET
  @Path("comparison/export")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Export a table or a figure of the comparison, or all of it for a paper")
  public Response export(@QueryParam("source") List<String> names, @Context UriInfo uri) {
    ExportQuery query = ExportQuery.fromParameters(Requests.parameters(uri, "source"));
    return Requests.attachment(
        ComparisonFiles.export(
            comparisons.compare(names, query.options()), query.request(), String.join("-", names)));
  }

  @GET
  @Path("comparison/inputs")
  @Operation(summary = "Get the runs' summaries and the tables that the comparison is made of")
  public Inputs inputs(@QueryParam("source") List<String> names, @Context UriInfo uri) {
    return sources.load(sources.find(names), optionsOf(uri));
  }

  @GET
  @Path("published-tables")
  @Operation(summary = "List the published tables with their figures")
  public List<PublishedTable> publishedTables() {
    return published.all();
  }

  @DELETE
  @Path("published-tables/{name}")
  @Operation(summary = "Delete an imported published table")
  public PublishedTable deletePublishedTable(String name) {
    return published.delete(name, actors.current());
  }

  private static ComparisonOptions optionsOf(UriInfo uri) {
    return ComparisonOptions.fromParameters(Requests.parameters(uri, "source"));
  }
}
