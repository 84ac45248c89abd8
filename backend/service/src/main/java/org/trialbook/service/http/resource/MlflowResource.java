package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Fields;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.account.Actors;
import org.trialbook.service.http.json.StrictJson;
import org.trialbook.service.intake.mlflow.Messages;
import org.trialbook.service.intake.mlflow.MlflowRefusal;
import org.trialbook.service.intake.mlflow.MlflowTracking;
import org.trialbook.store.NotFoundException;

/** The part of MLflow's tracking protocol that its clients need to log runs. */
@Path("/2.0/mlflow")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "MLflow", description = "Bodies are those of MLflow's REST API.")
public class MlflowResource {
  private final MlflowTracking tracking;
  private final Actors actors;

  MlflowResource(MlflowTracking tracking, Actors actors) {
    this.tracking = tracking;
    this.actors = actors;
  }

  @GET
  @Path("experiments/get-by-name")
  public Map<String, Messages.Experiment> experimentByName(
      @QueryParam("experiment_name") @Nullable String name) {
    return Map.of("experiment", tracking.experimentNamed(Fields.required("experiment_name", name)));
  }

  @GET
  @Path("experiments/get")
  public Map<String, Messages.Experiment> experiment(
      @QueryParam("experiment_id") @Nullable String id) {
    return Map.of(
        "experiment", tracking.experiment(Fields.required("experiment_id", id), actors.current()));
  }

  @POST
  @Path("experiments/create")
  public Map<String, String> createExperiment(InputStream body) throws IOException {
    Messages.CreateExperiment request =
        StrictJson.readKnownFields(body, Messages.CreateExperiment.class);
    return Map.of("experiment_id", tracking.createExperiment(request, actors.current()));
  }

  @POST
  @Path("runs/create")
  public Map<String, Messages.Run> createRun(InputStream body) throws IOException {
    Messages.CreateRun request = StrictJson.readKnownFields(body, Messages.CreateRun.class);
    return Map.of("run", tracking.createRun(request, actors.current()));
  }

  @GET
  @Path("runs/get")
  public Map<String, Messages.Run> run(
      @QueryParam("run_id") @Nullable String id, @QueryParam("run_uuid") @Nullable String uuid) {
    return Map.of("run", tracking.run(MlflowTracking.runId(id, uuid)));
  }

  @GET
  @Path("metrics/get-history")
  public Map<String, List<Messages.Metric>> history(
      @QueryParam("run_id") @Nullable String id,
      @QueryParam("run_uuid") @Nullable String uuid,
      @QueryParam("metric_key") @Nullable String key) {
    return Map.of(
        "metrics",
        tracking.history(MlflowTracking.runId(id, uuid), Fields.required("metric_key", key)));
  }

  @POST
  @Path("runs/update")
  public Map<String, Messages.Info> update(InputStream body) throws IOException {
    Messages.UpdateRun request = StrictJson.readKnownFields(body, Messages.UpdateRun.class);
    return Map.of("run_info", tracking.update(request, actors.current()));
  }

  @POST
  @Path("runs/log-parameter")
  public Map<String, String> logParameter(InputStream body) throws IOException {
    tracking.logParameter(
        StrictJson.readKnownFields(body, Messages.LogPair.class), actors.current());
    return Map.of();
  }

  @POST
  @Path("runs/set-tag")
  public Map<String, String> setTag(InputStream body) throws IOException {
    tracking.setTag(StrictJson.readKnownFields(body, Messages.LogPair.class), actors.current());
    return Map.of();
  }

  @POST
  @Path("runs/log-metric")
  public Map<String, String> logMetric(InputStream body) throws IOException {
    tracking.logMetric(
        StrictJson.readKnownFields(body, Messages.LogMetric.class), actors.current());
    return Map.of();
  }

  @POST
  @Path("runs/log-batch")
  public Map<String, String> logBatch(InputStream body) throws IOException {
    tracking.logBatch(StrictJson.readKnownFields(body, Messages.LogBatch.class), actors.current());
    return Map.of();
  }

  @GET
  @Path("{endpoint:.+}")
  @Operation(hidden = true)
  public Response unknownQuery(String endpoint) {
    throw new MlflowRefusal(
        404, "ENDPOINT_NOT_FOUND", "Trialbook does not serve MLflow's " + endpoint + ".");
  }

  @POST
  @Path("{endpoint:.+}")
  @Operation(hidden = true)
  public Response unknownCommand(String endpoint) {
    return unknownQuery(endpoint);
  }

  @ServerExceptionMapper
  public Response badInput(BadInputException failure) {
    if (failure instanceof MlflowRefusal refusal) {
      return error(refusal.status, refusal.code, failure);
    }
    return failure instanceof NotFoundException
        ? error(404, "RESOURCE_DOES_NOT_EXIST", failure)
        : error(400, "INVALID_PARAMETER_VALUE", failure);
  }

  @ServerExceptionMapper
  public Response notAllowed(NotAllowedException failure) {
    return error(403, "PERMISSION_DENIED", failure);
  }

  private static Response error(int status, String code, RuntimeException failure) {
    Map<String, String> body =
        Map.of("error_code", code, "message", String.valueOf(failure.getMessage()));
    return Response.status(status).type(MediaType.APPLICATION_JSON).entity(body).build();
  }
}
