package org.trialbook.web.login;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.account.FirstAdmin;
import org.trialbook.service.account.Passwords;

/** The page of the one-time link that makes the first admin. */
@Singleton
class Setup {
  private final FirstAdmin firstAdmin;
  private final Login login;

  Setup(FirstAdmin firstAdmin, Login login) {
    this.firstAdmin = firstAdmin;
    this.login = login;
  }

  void show(RoutingContext context) {
    String code = LoginRequests.parameter(context, "code");
    if (firstAdmin.accepts(code)) {
      new LoginPage("setup").withField("code", code).send(context, 200);
    } else {
      refuse(context);
    }
  }

  void submit(RoutingContext context) {
    String code = LoginRequests.field(context, "code");
    String name = LoginRequests.field(context, "username");
    String password = LoginRequests.field(context, "password");
    try {
      Passwords.checkRepeated(password, LoginRequests.field(context, "repeated"));
      firstAdmin.create(code, name, password);
      login.submit(context);
    } catch (NotAllowedException wrongCode) {
      refuse(context);
    } catch (BadInputException mistake) {
      new LoginPage("setup")
          .withField("code", code)
          .withField("username", name)
          .withProblem(mistake.getMessage())
          .send(context, 400);
    }
  }

  private void refuse(RoutingContext context) {
    login
        .page("/")
        .withProblem("This set-up link is not valid. It works once, and until the server stops.")
        .send(context, 403);
  }
}
