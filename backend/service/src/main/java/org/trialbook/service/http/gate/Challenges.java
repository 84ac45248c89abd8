package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.trialbook.api.server.Mode;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.report.ReportLinks;

/** Tells someone without valid credentials how to get in. */
@Singleton
class Challenges {
  /** Never Basic: a browser would ask for a token, and then send it along with anything. */
  static final String SCHEME = "Bearer realm=\"Trialbook\"";

  private final ServerMode mode;

  Challenges(ServerMode mode) {
    this.mode = mode;
  }

  void send(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (mode.lastKnown() != Mode.TEAM && !RequestKinds.isMetrics(request)) {
      refuse(context, "This server answers only the command or worker that started it.");
    } else if (RequestKinds.linkSecret(request).isPresent()) {
      Refusals.send(context, 404, ReportLinks.NOT_VALID);
    } else if (wantsPage(request)) {
      context.redirect("/login?next=" + URLEncoder.encode(target(request), StandardCharsets.UTF_8));
    } else if (RequestCredentials.of(request).token().isEmpty()) {
      refuse(
          context,
          "This server needs an API token: send 'Authorization: Bearer TOKEN',"
              + " or set TRIALBOOK_TOKEN for the command line.");
    } else {
      refuse(context, "The API token is not valid. It may have expired or been revoked.");
    }
  }

  private static boolean wantsPage(HttpServerRequest request) {
    boolean page = !RequestKinds.isForPrograms(request) && !RequestKinds.isPageTraffic(request);
    return RequestKinds.onlyReads(request) && (page || Refusals.isReadByPerson(request));
  }

  private static String target(HttpServerRequest request) {
    return request.path() + (request.query() == null ? "" : "?" + request.query());
  }

  private static void refuse(RoutingContext context, String detail) {
    context.response().putHeader("WWW-Authenticate", SCHEME);
    Refusals.send(context, 401, detail);
  }
}
