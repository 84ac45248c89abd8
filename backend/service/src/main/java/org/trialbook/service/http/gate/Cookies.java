package org.trialbook.service.http.gate;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.trialbook.service.access.PublicAddress;

/** Cookies that hold secrets: hidden from scripts, and kept from other sites' requests. */
@Singleton
public class Cookies {
  private final PublicAddress address;

  Cookies(PublicAddress address) {
    this.address = address;
  }

  /** The cookie's value; empty if there is none. */
  public static String read(HttpServerRequest request, String name) {
    Cookie cookie = request.getCookie(name);
    return cookie == null ? "" : cookie.getValue();
  }

  public void set(RoutingContext context, String name, String value, Duration lifetime) {
    Cookie cookie =
        Cookie.cookie(name, value)
            .setPath("/")
            .setHttpOnly(true)
            .setSameSite(CookieSameSite.LAX)
            .setSecure(address.isSecure(context.request()))
            .setMaxAge(lifetime.toSeconds());
    context.response().addCookie(cookie);
  }

  public void clear(RoutingContext context, String name) {
    set(context, name, "", Duration.ZERO);
  }
}
