package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import org.trialbook.service.access.Credentials;
import org.trialbook.service.access.PublicAddress;

/**
 * A browser sends its cookies with whatever another site makes it request. It also says where the
 * request came from, in headers that no page can set. Another site may link here, and no more.
 */
@Singleton
class CrossSiteRule {
  private final PublicAddress address;

  CrossSiteRule(PublicAddress address) {
    this.address = address;
  }

  Optional<String> objection(HttpServerRequest request) {
    String origin = request.getHeader("Origin");
    if (origin != null && !address.isOwnOrigin(origin, request)) {
      return Optional.of(
          "Trialbook does not answer other sites' pages. If this is its own page behind a proxy,"
              + " set TRIALBOOK_PUBLIC_URL to the address that browsers use.");
    }
    if (isEmbeddedByAnotherSite(request)) {
      return Optional.of("Trialbook does not answer other sites' pages.");
    }
    if (origin == null && !RequestKinds.onlyReads(request) && restsOnCookie(request)) {
      return Optional.of(
          "A change that is made with a browser's cookie needs an Origin header."
              + " Programs use an API token.");
    }
    return Optional.empty();
  }

  /** An image or script tag sends no Origin. A link that the user follows is welcome. */
  static boolean isEmbeddedByAnotherSite(HttpServerRequest request) {
    String site = Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "none");
    return site.endsWith("-site") && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
  }

  private static boolean restsOnCookie(HttpServerRequest request) {
    Credentials credentials = RequestCredentials.of(request);
    return credentials.token().isEmpty() && !credentials.signIn().isEmpty();
  }
}
