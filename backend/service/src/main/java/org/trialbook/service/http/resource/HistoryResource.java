package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.core.BadInputException;
import org.trialbook.service.history.Histories;
import org.trialbook.service.history.History;
import org.trialbook.service.history.Scope;

/** The lab's leaderboards and records. */
@Path("/v1/history")
@Tag(name = "History")
public class HistoryResource {
  private final Histories histories;
  private final OptionQuery query;

  HistoryResource(Histories histories, OptionQuery query) {
    this.query = query;
    this.histories = histories;
  }

  @GET
  @Path("scopes")
  @Operation(summary = "List the suites, dimensions and budgets that have results")
  public List<Histories.ScopeInfo> scopes() {
    return histories.scopes();
  }

  @GET
  @Operation(summary = "Get the leaderboard and the records of a suite, dimension and budget")
  @TakesOptions(QueryOptions.HISTORY)
  public History get(
      @QueryParam("suite") @Nullable String suite,
      @QueryParam("dimension") @Nullable String dimension,
      @QueryParam("budget") @Nullable String budget) {
    ComparisonOptions options = ComparisonOptions.fromParameters(query.parameters());
    Scope scope =
        new Scope(
            Objects.toString(suite, "").toLowerCase(Locale.ROOT),
            (int) whole("dimension", dimension, "\\d{1,9}"),
            whole("budget", budget, "\\d{1,18}"),
            options.maximizing());
    return histories.of(scope, options);
  }

  private static long whole(String name, @Nullable String text, String digits) {
    if (text == null || !text.matches(digits)) {
      throw new BadInputException(
          "Give " + name + " as a whole number. /api/v1/history/scopes lists those with results.");
    }
    return Long.parseLong(text);
  }
}
