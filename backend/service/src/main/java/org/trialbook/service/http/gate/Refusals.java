package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Objects;
import org.trialbook.service.http.errors.ApiProblem;
import org.trialbook.store.db.Json;

/** The body of a refusal, in the form that the request's client understands. */
final class Refusals {
  private static final String MLFLOW_PATH = "/api/2.0/mlflow";

  private Refusals() {}

  /** A refusal's text and its media type. */
  record Body(String mediaType, String text) {}

  static void send(RoutingContext context, int status, String detail) {
    Body body = body(context.request(), status, detail);
    context
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", body.mediaType())
        .end(body.text());
  }

  static Body body(HttpServerRequest request, int status, String detail) {
    if (Objects.toString(request.path(), "").startsWith(MLFLOW_PATH)) {
      Map<String, String> error = Map.of("error_code", mlflowCode(status), "message", detail);
      return new Body("application/json", Json.write(error));
    }
    return isReadByPerson(request)
        ? new Body("text/plain; charset=utf-8", detail)
        : new Body(ApiProblem.MEDIA_TYPE, Json.write(ApiProblem.of(status, detail)));
  }

  static boolean isReadByPerson(HttpServerRequest request) {
    return "document".equals(request.getHeader("Sec-Fetch-Dest"))
        || request.headers().contains("Upgrade-Insecure-Requests");
  }

  private static String mlflowCode(int status) {
    return switch (status) {
      case 401 -> "UNAUTHENTICATED";
      case 403 -> "PERMISSION_DENIED";
      default -> "TEMPORARILY_UNAVAILABLE";
    };
  }
}
