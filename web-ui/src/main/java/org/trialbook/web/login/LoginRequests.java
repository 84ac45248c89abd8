package org.trialbook.web.login;

import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the fields of sign-in requests, and answers with redirects. */
final class LoginRequests {
  private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[!-~&&[^\\\\]]*");

  private LoginRequests() {}

  static String field(RoutingContext context, String name) {
    return Objects.toString(context.request().getFormAttribute(name), "");
  }

  static String parameter(RoutingContext context, String name) {
    return Objects.toString(context.queryParams().get(name), "");
  }

  /** The target if it is a path on this server, else the start page. */
  static String ownPath(String target) {
    return OWN_PATH.matcher(target).matches() ? target : "/";
  }

  static void redirect(RoutingContext context, String target) {
    context.response().setStatusCode(303).putHeader("Location", target).end();
  }
}
