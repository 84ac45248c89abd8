package org.trialbook.service.http.gate;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Personal mode has no login, so it answers only the user's own programs and pages. It refuses a
 * foreign Host (DNS rebinding), a foreign Origin (another site's script or form), and anything that
 * a proxy forwarded.
 */
final class PersonalModeRule {
  private static final Pattern LOOPBACK_NAME =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1", Pattern.CASE_INSENSITIVE);
  private static final Set<String> PROXY_HEADERS = Set.of("forwarded", "via", "x-real-ip");

  private PersonalModeRule() {}

  static Optional<String> objection(HttpServerRequest request) {
    return reason(request)
        .map(reason -> reason + " To serve other machines, start Trialbook with --team.");
  }

  private static Optional<String> reason(HttpServerRequest request) {
    if (request.authority() == null
        || !LOOPBACK_NAME.matcher(request.authority().host()).matches()) {
      return Optional.of("Personal mode answers only requests addressed to localhost.");
    }
    if (isForwarded(request.headers())) {
      return Optional.of("Personal mode does not answer through a proxy.");
    }
    String origin = request.getHeader("Origin");
    boolean foreign = origin != null && !origin.equalsIgnoreCase("http://" + request.authority());
    return foreign || CrossSiteRule.isEmbeddedByAnotherSite(request)
        ? Optional.of("Personal mode does not answer other sites' pages.")
        : Optional.empty();
  }

  private static boolean isForwarded(MultiMap headers) {
    return headers.names().stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .anyMatch(name -> name.startsWith("x-forwarded-") || PROXY_HEADERS.contains(name));
  }
}
