package org.trialbook.web.login;

import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.trialbook.api.server.Mode;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.account.OidcSignIn;
import org.trialbook.store.db.DatabaseException;

/** The routes that are open to everyone: signing in and out, and making the first admin. */
@Singleton
class LoginRoutes {
  private static final Logger LOG = Logger.getLogger(LoginRoutes.class);
  private static final int MOST_FORM_BYTES = 16_384;
  private static final List<String> PATHS =
      List.of("/login", "/logout", "/setup", "/login/oidc", OidcSignIn.CALLBACK_PATH);

  private final ServerMode mode;
  private final Login login;
  private final Setup setup;
  private final ProviderLogin provider;

  LoginRoutes(ServerMode mode, Login login, Setup setup, ProviderLogin provider) {
    this.mode = mode;
    this.login = login;
    this.setup = setup;
    this.provider = provider;
  }

  void install(@Observes Router router) {
    BodyHandler forms = BodyHandler.create(false).setBodyLimit(MOST_FORM_BYTES);
    PATHS.forEach(path -> router.post(path).handler(forms));
    router.get("/login").blockingHandler(inTeamMode(login::show), false);
    router.post("/login").blockingHandler(inTeamMode(login::submit), false);
    router.post("/logout").blockingHandler(inTeamMode(login::signOut), false);
    router.get("/setup").blockingHandler(inTeamMode(setup::show), false);
    router.post("/setup").blockingHandler(inTeamMode(setup::submit), false);
    router.get("/login/oidc").blockingHandler(inTeamMode(provider::begin), false);
    router.get(OidcSignIn.CALLBACK_PATH).blockingHandler(inTeamMode(provider::finish), false);
    // These paths are open, so no other method may fall through to the web app.
    for (String path : PATHS) {
      router.route(path).handler(context -> context.response().setStatusCode(405).end());
      router.route(path).failureHandler(LoginRoutes::failed);
    }
  }

  private Handler<RoutingContext> inTeamMode(Handler<RoutingContext> handler) {
    return context -> {
      context.response().putHeader("Cache-Control", "no-store");
      if (mode.current() == Mode.TEAM) {
        handler.handle(context);
      } else {
        LoginRequests.redirect(context, "/");
      }
    };
  }

  /** Quarkus would log the request's address, which may hold a code. */
  private static void failed(RoutingContext context) {
    Throwable failure = context.failure();
    int status = context.statusCode();
    String problem = "The request is too large or malformed.";
    if (failure != null && DatabaseException.outage(failure).isPresent()) {
      status = 503;
      problem = "The database cannot be reached. Try again in a moment.";
    } else if (status >= 500) {
      LOG.error("A sign-in failed unexpectedly", failure);
      problem = "Trialbook failed unexpectedly. The server's log has the details.";
    }
    new LoginPage("login").withProblem(problem).send(context, status);
  }
}
