package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.service.account.Actors;
import org.trialbook.service.intake.logging.LoggedRun;
import org.trialbook.service.intake.logging.LoggedRuns;
import org.trialbook.service.intake.logging.RunEnding;
import org.trialbook.service.intake.logging.RunFinisher;
import org.trialbook.service.intake.logging.RunOpening;
import org.trialbook.service.intake.logging.TraceAppender;
import org.trialbook.service.intake.logging.TraceBatch;

/** Runs that a user's own program computes and logs. */
@Path("/v1/logged-runs")
@Tag(name = "Logging")
public class LoggingResource {
  private final LoggedRuns runs;
  private final TraceAppender appender;
  private final RunFinisher finisher;
  private final Actors actors;

  LoggingResource(LoggedRuns runs, TraceAppender appender, RunFinisher finisher, Actors actors) {
    this.runs = runs;
    this.appender = appender;
    this.finisher = finisher;
    this.actors = actors;
  }

  /** How many of a batch's entries were new. */
  public record Appended(int appended) {}

  @POST
  @Operation(summary = "Open a run, or find it again by its seed or repetition")
  public LoggedRun open(RunOpening opening) {
    return runs.open(opening, UUID.randomUUID().toString(), actors.current());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get where a logged run stands")
  public LoggedRun get(long id) {
    return runs.get(id);
  }

  @POST
  @Path("{id}/trace")
  @Operation(summary = "Append trace entries; sending them again does no harm")
  public Appended append(long id, TraceBatch batch) {
    return new Appended(appender.append(id, batch, actors.current()));
  }

  @POST
  @Path("{id}/finish")
  @Operation(summary = "End a run as finished or failed")
  public LoggedRun finish(long id, RunEnding ending) {
    return finisher.finish(id, ending, actors.current());
  }
}
