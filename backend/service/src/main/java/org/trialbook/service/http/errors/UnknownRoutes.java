package org.trialbook.service.http.errors;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.trialbook.store.db.Json;

/** Answers unknown API paths, which would otherwise get the web app's page with status 200. */
@Singleton
class UnknownRoutes {
  /** After the REST resources, and before the web app's servlet. */
  private static final int ORDER = 9_000;

  void install(@Observes Router router) {
    String problem =
        Json.write(ApiProblem.of(404, "There is no such route. /q/openapi lists them all."));
    router
        .route("/api/*")
        .order(ORDER)
        .handler(
            context ->
                context
                    .response()
                    .setStatusCode(404)
                    .putHeader("Content-Type", ApiProblem.MEDIA_TYPE)
                    .end(problem));
  }
}
