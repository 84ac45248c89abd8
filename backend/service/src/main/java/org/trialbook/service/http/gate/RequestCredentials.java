package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialbook.service.access.Credentials;

/** Reads credentials from a request's headers, cookies and path. */
public final class RequestCredentials {
  public static final String SIGN_IN_COOKIE = "trialbook-sign-in";
  static final String LINKS_COOKIE = "trialbook-links";
  static final String LINK_SEPARATOR = ".";
  private static final int MOST_LINKS = 8;

  private RequestCredentials() {}

  public static Credentials of(HttpServerRequest request) {
    return new Credentials(
        token(Objects.toString(request.getHeader("Authorization"), "")),
        Cookies.read(request, SIGN_IN_COOKIE),
        links(request));
  }

  /** A bearer token, or the password of Basic authentication, whose user name does not matter. */
  private static String token(String authorization) {
    String[] schemeAndValue = authorization.strip().split("\\s+", 2);
    if (schemeAndValue.length < 2) {
      return "";
    }
    return switch (schemeAndValue[0].toLowerCase(Locale.ROOT)) {
      case "bearer" -> schemeAndValue[1];
      case "basic" -> passwordOf(schemeAndValue[1]);
      default -> "";
    };
  }

  private static String passwordOf(String basic) {
    try {
      String pair = new String(Base64.getDecoder().decode(basic), StandardCharsets.UTF_8);
      return pair.substring(pair.indexOf(':') + 1);
    } catch (IllegalArgumentException notBase64) {
      return basic;
    }
  }

  /** The link that is being opened, then those that this browser opened before. */
  private static List<String> links(HttpServerRequest request) {
    String[] remembered = Cookies.read(request, LINKS_COOKIE).split(Pattern.quote(LINK_SEPARATOR));
    return Stream.concat(RequestKinds.linkSecret(request).stream(), Arrays.stream(remembered))
        .filter(secret -> secret.matches("[\\w-]{1,64}"))
        .distinct()
        .limit(MOST_LINKS)
        .toList();
  }
}
