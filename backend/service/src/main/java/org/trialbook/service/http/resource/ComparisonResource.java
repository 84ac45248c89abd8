package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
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

/** Comparisons of any campaigns and published tables. */
@Path("/v1")
@Tag(name = "Comparisons")
public class ComparisonResource {
  private final StoredComparisons comparisons;
  private final Sources sources;
  private final PublishedLibrary published;
  private final Actors actors;
  private final OptionQuery query;

  ComparisonResource(
      StoredComparisons comparisons,
      Sources sources,
      PublishedLibrary published,
      Actors actors,
      OptionQuery query) {
    this.query = query;
    this.actors = actors;
    this.comparisons = comparisons;
    this.sources = sources;
    this.published = published;
  }

  @GET
  @Path("comparison")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get the whole comparison of the sources")
  @TakesOptions(QueryOptions.COMPARISON)
  public String compare(@QueryParam("source") List<String> names) {
    return ComparisonJson.write(comparisons.compare(names, options()));
  }

  @GET
  @Path("comparison/export")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Export a table or a figure of the comparison, or all of it for a paper")
  @TakesOptions({QueryOptions.COMPARISON, QueryOptions.EXPORT})
  public Response export(@QueryParam("source") List<String> names) {
    ExportQuery asked = ExportQuery.fromParameters(query.parameters());
    return Requests.attachment(
        ComparisonFiles.export(
            comparisons.compare(names, asked.options()), asked.request(), String.join("-", names)));
  }

  @GET
  @Path("comparison/inputs")
  @Operation(summary = "Get the runs' summaries and the tables that the comparison is made of")
  @TakesOptions(QueryOptions.COMPARISON)
  public Inputs inputs(@QueryParam("source") List<String> names) {
    return sources.load(sources.find(names), options());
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

  private ComparisonOptions options() {
    return ComparisonOptions.fromParameters(query.parameters());
  }
}
