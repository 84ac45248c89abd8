package org.trialbook.web.login;

import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A plain HTML form for someone who has not signed in. It needs nothing of Vaadin, so Vaadin's
 * sessions and channels stay closed until they have. Values go in through the DOM, and stay text.
 */
final class LoginPage {
  private static final String POLICY =
      "default-src 'self'; form-action 'self'; frame-ancestors 'none'";

  private final Document document = Jsoup.parse(template("frame"));

  LoginPage(String form) {
    document.expectFirst("main").append(template(form));
    document.title(document.expectFirst("h1").text() + " · Trialbook");
  }

  LoginPage withField(String name, String value) {
    document.getElementsByAttributeValue("name", name).val(value);
    return this;
  }

  LoginPage withProblem(String message) {
    document.expectFirst("#problem").text(message).removeAttr("hidden");
    return this;
  }

  LoginPage withProviderLink(String text, String address) {
    document.expectFirst("#provider").text(text).attr("href", address).removeAttr("hidden");
    return this;
  }

  void send(RoutingContext context, int status) {
    context
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", "text/html; charset=utf-8")
        .putHeader("Content-Security-Policy", POLICY)
        .end(document.outerHtml());
  }

  private static String template(String name) {
    try (InputStream html = LoginPage.class.getResourceAsStream(name + ".html")) {
      return new String(Objects.requireNonNull(html).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
