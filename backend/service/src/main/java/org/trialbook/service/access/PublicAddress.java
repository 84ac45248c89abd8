package org.trialbook.service.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.trialbook.core.BadInputException;

/** How the server and its clients see each other, also through a proxy. */
@Singleton
public class PublicAddress {
  private static final List<String> LOOPBACK = List.of("127.0.0.1", "0:0:0:0:0:0:0:1");

  private final Optional<String> configured;
  private final List<String> proxies;

  PublicAddress(Config config) {
    configured =
        config.getOptionalValue("trialbook.public-url", String.class).map(PublicAddress::originOf);
    proxies = config.getOptionalValues("trialbook.proxies", String.class).orElse(LOOPBACK);
  }

  /** The address that browsers use, with no slash at its end, if one is set. */
  public Optional<String> configured() {
    return configured;
  }

  /** Whether the browser reached us, or our proxy, over TLS. */
  public boolean isSecure(HttpServerRequest request) {
    return request.isSSL()
        || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"))
        || Objects.toString(request.getHeader("Origin"), "").startsWith("https:");
  }

  /** The client's IP address. Only a known proxy is believed about it. */
  public String clientOf(HttpServerRequest request) {
    String peer = request.remoteAddress().hostAddress();
    String forwarded = String.join(",", request.headers().getAll("X-Forwarded-For"));
    if (forwarded.isBlank() || !proxies.contains(peer)) {
      return peer;
    }
    // The proxy adds the last entry. The client may have written the others.
    return forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
  }

  /** No page can set the headers that this goes by, so they need not come from a known proxy. */
  public boolean isOwnOrigin(String origin, HttpServerRequest request) {
    String authority = origin.replaceFirst("^https?://", "");
    return configured.filter(origin::equalsIgnoreCase).isPresent()
        || authority.equalsIgnoreCase(Objects.toString(request.authority(), ""))
        || authority.equalsIgnoreCase(request.getHeader("X-Forwarded-Host"));
  }

  private static String originOf(String url) {
    String origin = url.strip().replaceFirst("/+$", "");
    if (!origin.matches("https?://[^/?#@\\s]+")) {
      throw new BadInputException(
          "TRIALBOOK_PUBLIC_URL must look like https://trialbook.example.org, with no path, but is '"
              + url
              + "'.");
    }
    return origin;
  }
}
