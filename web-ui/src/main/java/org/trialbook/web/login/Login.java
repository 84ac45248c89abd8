package org.trialbook.web.login;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.trialbook.service.access.PublicAddress;
import org.trialbook.service.access.TooManyAttemptsException;
import org.trialbook.service.account.Accounts;
import org.trialbook.service.account.OidcSignIn;
import org.trialbook.service.account.SignIns;
import org.trialbook.service.http.gate.Cookies;
import org.trialbook.service.http.gate.RequestCredentials;

/** Signing in with a password, and signing out. */
@Singleton
class Login {
  private final SignIns signIns;
  private final Accounts accounts;
  private final OidcSignIn oidc;
  private final Cookies cookies;
  private final PublicAddress address;

  Login(
      SignIns signIns, Accounts accounts, OidcSignIn oidc, Cookies cookies, PublicAddress address) {
    this.signIns = signIns;
    this.accounts = accounts;
    this.oidc = oidc;
    this.cookies = cookies;
    this.address = address;
  }

  void show(RoutingContext context) {
    LoginPage page = page(LoginRequests.parameter(context, "next"));
    if (!accounts.exist()) {
      page.withProblem(
          "There is no account yet. Open the link that the server printed when it started,"
              + " or run 'trialbook user add'.");
    }
    page.send(context, 200);
  }

  void submit(RoutingContext context) {
    String name = LoginRequests.field(context, "username");
    String next = LoginRequests.field(context, "next");
    LoginPage again = page(next).withField("username", name);
    try {
      signIns
          .withPassword(
              name, LoginRequests.field(context, "password"), address.clientOf(context.request()))
          .ifPresentOrElse(
              secret -> startSession(context, secret, next),
              () ->
                  again.withProblem("The user name or the password is wrong.").send(context, 401));
    } catch (TooManyAttemptsException tooMany) {
      context.response().putHeader("Retry-After", String.valueOf(tooMany.secondsToWait()));
      again.withProblem(tooMany.getMessage()).send(context, 429);
    }
  }

  void signOut(RoutingContext context) {
    endSignIn(context);
    cookies.clear(context, RequestCredentials.SIGN_IN_COOKIE);
    LoginRequests.redirect(context, "/login");
  }

  /** Gives the browser its secret, in place of any that it had. */
  void startSession(RoutingContext context, String secret, String next) {
    endSignIn(context);
    cookies.set(context, RequestCredentials.SIGN_IN_COOKIE, secret, SignIns.LIFETIME);
    LoginRequests.redirect(context, LoginRequests.ownPath(next));
  }

  /** The form, which leads to this path. */
  LoginPage page(String next) {
    String path = LoginRequests.ownPath(next);
    LoginPage page = new LoginPage("login").withField("next", path);
    String providerPath = "/login/oidc?next=" + URLEncoder.encode(path, StandardCharsets.UTF_8);
    oidc.label().ifPresent(label -> page.withProviderLink("Sign in with " + label, providerPath));
    return page;
  }

  private void endSignIn(RoutingContext context) {
    signIns.end(Cookies.read(context.request(), RequestCredentials.SIGN_IN_COOKIE));
  }
}
