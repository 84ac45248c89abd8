package org.trialbook.web.login;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.access.PublicAddress;
import org.trialbook.service.access.Secrets;
import org.trialbook.service.account.OidcSignIn;
import org.trialbook.service.http.gate.Cookies;

/** Sends a browser to the OpenID Connect provider, and takes it back. */
@Singleton
class ProviderLogin {
  private static final String ATTEMPT_COOKIE = "trialbook-oidc";
  private static final String NEXT_COOKIE = "trialbook-oidc-next";
  private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

  private final OidcSignIn oidc;
  private final Login login;
  private final Cookies cookies;
  private final PublicAddress address;

  ProviderLogin(OidcSignIn oidc, Login login, Cookies cookies, PublicAddress address) {
    this.oidc = oidc;
    this.login = login;
    this.cookies = cookies;
    this.address = address;
  }

  void begin(RoutingContext context) {
    String next = LoginRequests.ownPath(LoginRequests.parameter(context, "next"));
    String attempt = Secrets.create();
    try {
      URI signInPage = oidc.begin(attempt);
      cookies.set(context, ATTEMPT_COOKIE, attempt, TIME_TO_SIGN_IN);
      cookies.set(
          context, NEXT_COOKIE, URLEncoder.encode(next, StandardCharsets.UTF_8), TIME_TO_SIGN_IN);
      LoginRequests.redirect(context, signInPage.toString());
    } catch (NotAllowedException failed) {
      refuse(context, next, failed);
    }
  }

  void finish(RoutingContext context) {
    String attempt = Cookies.read(context.request(), ATTEMPT_COOKIE);
    String next = rememberedNext(context);
    cookies.clear(context, ATTEMPT_COOKIE);
    cookies.clear(context, NEXT_COOKIE);
    try {
      String secret =
          oidc.finish(
              attempt,
              LoginRequests.parameter(context, "state"),
              LoginRequests.parameter(context, "code"),
              address.clientOf(context.request()));
      login.startSession(context, secret, next);
    } catch (NotAllowedException failed) {
      refuse(context, next, failed);
    }
  }

  private static String rememberedNext(RoutingContext context) {
    try {
      return URLDecoder.decode(
          Cookies.read(context.request(), NEXT_COOKIE), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException malformed) {
      return "/";
    }
  }

  private void refuse(RoutingContext context, String next, NotAllowedException failed) {
    login.page(next).withProblem(String.valueOf(failed.getMessage())).send(context, 403);
  }
}
