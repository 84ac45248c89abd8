package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.service.report.ReportLinks;

/**
 * Sorts requests by their paths. Whatever lets a request in demands a plain path, which every
 * router behind the gate reads the same way.
 */
final class RequestKinds {
  private static final Pattern PLAIN_PATH = Pattern.compile("/|(/[\\w@-][\\w@.-]*)+");
  private static final Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started))?");
  private static final Pattern ASSET = Pattern.compile(".*\\.(css|js|svg|png|ico|woff2)");
  private static final Pattern REPORT =
      Pattern.compile("/api/v1/reports/(\\w+)(/content|/export)?");
  private static final Set<String> ENTRANCES =
      Set.of("/login", "/logout", "/setup", "/login/oidc", "/login/oidc/callback");

  private RequestKinds() {}

  static boolean onlyReads(HttpServerRequest request) {
    return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
  }

  /** Whether it needs no credentials: health checks, signing in, and the program's own files. */
  static boolean isOpen(HttpServerRequest request) {
    String path = plainPath(request);
    if (ENTRANCES.contains(path)) {
      return true;
    }
    return onlyReads(request)
        && request.query() == null
        && (HEALTH.matcher(path).matches() || isAsset(path));
  }

  static boolean isMetrics(HttpServerRequest request) {
    return onlyReads(request) && plainPath(request).equals("/q/metrics");
  }

  static boolean isForPrograms(HttpServerRequest request) {
    String path = Objects.toString(request.path(), "");
    return path.startsWith("/api/") || path.startsWith("/q/");
  }

  /** Whether it is the traffic of a page that is open. Each page checks its own navigation. */
  static boolean isPageTraffic(HttpServerRequest request) {
    String path = plainPath(request);
    String query = Objects.toString(request.query(), "");
    return path.startsWith("/VAADIN/") || (path.equals("/") && query.startsWith("v-r="));
  }

  /** The secret, if it asks for the page of a reviewer's link. */
  static Optional<String> linkSecret(HttpServerRequest request) {
    String path = plainPath(request);
    return path.startsWith(ReportLinks.PATH)
        ? Optional.of(path.substring(ReportLinks.PATH.length()))
        : Optional.empty();
  }

  /** Whether a reviewer of these reports may ask for this. */
  static boolean isWithinReview(HttpServerRequest request, Set<String> reportKeys) {
    Matcher report = REPORT.matcher(plainPath(request));
    if (report.matches()) {
      return onlyReads(request) && reportKeys.contains(report.group(1));
    }
    return isPageTraffic(request) || (onlyReads(request) && linkSecret(request).isPresent());
  }

  private static boolean isAsset(String path) {
    ClassLoader program = RequestKinds.class.getClassLoader();
    return ASSET.matcher(path).matches()
        && program.getResource("META-INF/resources" + path) != null;
  }

  /** The path; empty if it has dot segments, escapes or parameters. */
  private static String plainPath(HttpServerRequest request) {
    String path = Objects.toString(request.path(), "");
    return path.length() <= 300 && PLAIN_PATH.matcher(path).matches() ? path : "";
  }
}
