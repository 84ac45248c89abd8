package org.trialbook.service.http.resource;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Page;
import org.trialbook.api.campaign.Replay;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.run.Replays;
import org.trialbook.store.run.RunFilter;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.RunOrder;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** The lab's runs. */
@Path("/v1/runs")
@Tag(name = "Runs")
public class RunResource {
  private final Runs runs;
  private final TraceStore traces;
  private final Replays replays;
  private final Actors actors;
  private final Campaigns campaigns;

  RunResource(Runs runs, TraceStore traces, Replays replays, Campaigns campaigns, Actors actors) {
    this.runs = runs;
    this.traces = traces;
    this.replays = replays;
    this.actors = actors;
    this.campaigns = campaigns;
  }

  /** The query of a list of runs. */
  public static class Query {
    @QueryParam("campaign")
    @Nullable String campaign;

    @QueryParam("algorithm")
    @Nullable String algorithm;

    @QueryParam("suite")
    @Nullable String suite;

    @QueryParam("function")
    @Nullable String function;

    @QueryParam("dimension")
    @Nullable Integer dimension;

    @QueryParam("status")
    @Nullable String status;

    @QueryParam("origin")
    @Nullable String origin;
  }

  /** A run with its best point and the campaigns that hold it. */
  public record RunDetail(
      RunInfo run,
      double[] bestPoint,
      List<Runs.Holder> campaigns,
      Map<String, String> importDetails) {}

  @GET
  @Operation(summary = "List runs")
  public Page<RunInfo> list(
      @BeanParam Query query,
      @QueryParam("sort") @DefaultValue("-id") String sort,
      @QueryParam("offset") int offset,
      @QueryParam("limit") @DefaultValue("100") int limit) {
    Page.check(offset, limit);
    RunFilter filter =
        new RunFilter(
            query.campaign == null ? null : campaigns.idOf(query.campaign),
            query.algorithm,
            query.suite,
            query.function,
            query.dimension,
            query.status == null ? null : RunStatus.parse(query.status),
            query.origin == null ? null : Origin.parse(query.origin));
    return new Page<>(runs.list(filter, RunOrder.parse(sort), offset, limit), runs.count(filter));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a run with its provenance and best point")
  public RunDetail get(long id) {
    Runs.Details details = runs.details(id);
    return new RunDetail(
        details.run(), details.bestPoint(), runs.holders(id), details.importDetails());
  }

  @GET
  @Path("{id}/trace")
  @Operation(summary = "Get every generation and improvement of a run")
  public Trace trace(long id) {
    return traces.read(runs.get(id).id());
  }

  @POST
  @Path("{id}/replay")
  @Operation(summary = "Compute a run again and check its digest")
  public Replay replay(long id) {
    return replays.replay(id, actors.current());
  }
}
