package org.trialbook.service.http.gate;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.trialbook.api.server.Mode;
import org.trialbook.service.access.ServerMode;

/** The first thing that every request meets: it turns away what other sites' pages send. */
@Singleton
class RequestGuard {
  private static final int BEFORE_ALL_OTHER_FILTERS = 10_000;

  private final ServerMode mode;
  private final CrossSiteRule crossSite;

  RequestGuard(ServerMode mode, CrossSiteRule crossSite) {
    this.mode = mode;
    this.crossSite = crossSite;
  }

  void install(@Observes Filters filters) {
    filters.register(this::guard, BEFORE_ALL_OTHER_FILTERS);
  }

  private void guard(RoutingContext context) {
    addProtectiveHeaders(context);
    Optional<String> objection =
        mode.lastKnown() == Mode.PERSONAL
            ? PersonalModeRule.objection(context.request())
            : crossSite.objection(context.request());
    objection.ifPresentOrElse(detail -> Refusals.send(context, 403, detail), context::next);
  }

  private static void addProtectiveHeaders(RoutingContext context) {
    HttpServerResponse response = context.response();
    response.putHeader("X-Frame-Options", "DENY");
    response.putHeader("X-Content-Type-Options", "nosniff");
    // A reviewer's link is a secret, which must not reach the site of a cited paper.
    response.putHeader("Referrer-Policy", "same-origin");
    if (RequestKinds.isForPrograms(context.request())) {
      response.putHeader("Cache-Control", "no-store");
    }
  }
}
