package org.trialbook.app.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.trialbook.testing.Prerequisites;

/**
 * A page in Chromium, with cookies of its own. Closing it fails the test if the console showed an
 * error, or if the page asked for anything from another origin.
 *
 * <p>A page goes on changing after it has loaded, the longer the busier the machine is. So a test
 * never reads it just once: Playwright's assertions try until they hold, and so do the reads here.
 */
public final class Tab implements AutoCloseable {
  /** Only a page that will never be right takes this long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final double PATIENCE_MILLISECONDS = PATIENCE.toMillis();

  /** Inside a step that is tried again, a wait gives up sooner, so that there is a next try. */
  private static final double MILLISECONDS_A_TRY = 10_000;

  /** The server has answered all that Vaadin sent, and no dialog or list is fading in or out. */
  private static final String SETTLED =
      """
      () => Object.values(window.Vaadin?.Flow?.clients ?? {}).every((client) => !client.isActive?.())
          && !document.querySelector('[opening], [closing]')
      """;

  /** Chromium itself then talks to nobody, and can resolve no name but the loopback's. */
  private static final List<String> QUIET =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-domain-reliability",
          "--disable-sync",
          "--no-pings",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

  private static Browser browser;

  private final URI server;
  private final BrowserContext context;
  private final Page page;
  private final List<String> faults = new ArrayList<>();

  /** A blank tab for the server at this address. The test is skipped without Chromium. */
  public Tab(URI server) {
    this.server = server;
    context = browser().newContext(new Browser.NewContextOptions().setViewportSize(1280, 900));
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
    context.onRequest(request -> requireOwnOrigin(request.url()));
    page = context.newPage();
    page.onWebSocket(socket -> requireOwnOrigin(socket.url()));
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text() + " at " + message.location());
          }
        });
  }

  public Page page() {
    return page;
  }

  /** Opens a path such as "/runs?suite=bbob". */
  public Tab open(String path) {
    page.navigate(server.resolve(path).toString());
    return this;
  }

  public Locator button(String name) {
    return withRole(AriaRole.BUTTON, name);
  }

  public Locator link(String name) {
    return withRole(AriaRole.LINK, name);
  }

  public Locator heading(String name) {
    return withRole(AriaRole.HEADING, name);
  }

  /** The text field with this label. */
  public Locator field(String label) {
    return withRole(AriaRole.TEXTBOX, label);
  }

  /** Picks an item in the combo box with this label. */
  public void pick(String label, String item) {
    withRole(AriaRole.COMBOBOX, label).last().click();
    withRole(AriaRole.OPTION, item).click();
  }

  public Locator withRole(AriaRole role, String name) {
    settle();
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  public Locator locator(String selector) {
    settle();
    return page.locator(selector);
  }

  /** The element's text, once the whole of it matches the pattern. */
  public String text(Locator element, String regex) {
    Pattern whole = Pattern.compile(regex, Pattern.DOTALL);
    return retry(
        () -> {
          String text = element.textContent();
          assertThat(text).matches(whole);
          return text;
        });
  }

  /** The page's address, once a part of it matches the pattern. Vaadin changes it last of all. */
  public String awaitAddress(String regex) {
    PlaywrightAssertions.assertThat(page).hasURL(Pattern.compile(regex));
    return page.url();
  }

  /** Waits until the JavaScript expression has a value that meets the requirement. */
  public void awaitValue(String expression, Consumer<Object> requirement) {
    retry(
        () -> {
          Object value = page.evaluate(expression);
          requirement.accept(value);
          return value;
        });
  }

  /**
   * Points at a plot until its tooltip has the text. A plot that is drawn anew loses its tooltip.
   *
   * @param mark a part of the plot, such as a label of its axis, above whose middle to point
   */
  public void assertTooltip(Locator plot, Locator mark, String text) {
    retry(
        () -> {
          plot.scrollIntoViewIfNeeded();
          BoundingBox frame = boxOf(plot);
          BoundingBox below = boxOf(mark);
          page.mouse().move(0, 0);
          page.mouse().move(below.x + below.width / 2, frame.y + frame.height / 3);
          return assertThat(plot.locator(".plot-tooltip").textContent()).contains(text);
        });
  }

  /** Clicks a button that then shows the text for a moment, which a busy test could miss. */
  public void clickForFeedback(Locator button, String feedback) {
    button.evaluate(
        """
        (button) => new MutationObserver(() => (window.feedback ??= button.textContent))
            .observe(button, { childList: true })
        """);
    button.click();
    awaitValue("window.feedback", shown -> assertThat(shown).isEqualTo(feedback));
  }

  /** Clicks the link, and gives the text of the file that it downloads. */
  public String download(Locator link) throws IOException {
    return Files.readString(page.waitForDownload(link::click).path());
  }

  /** Forgives the console errors with this text, which a test has caused on purpose. */
  public void forgive(String text) {
    faults.removeIf(fault -> fault.contains(text));
  }

  @Override
  public void close() {
    List<String> seen = List.copyOf(faults);
    context.close();
    assertThat(seen).as("console errors and foreign requests").isEmpty();
  }

  /** Without this, a click may reach a component that the server's answer is about to replace. */
  private void settle() {
    page.waitForFunction(SETTLED).dispose();
  }

  private static BoundingBox boxOf(Locator element) {
    BoundingBox box = element.boundingBox();
    assertThat(box).as("the place of %s", element).isNotNull();
    return box;
  }

  /** Repeats a step that changes nothing until it succeeds, and gives its result. */
  private <T> T retry(Supplier<T> step) {
    AtomicReference<T> result = new AtomicReference<>();
    page.setDefaultTimeout(MILLISECONDS_A_TRY);
    try {
      Awaitility.await()
          .atMost(PATIENCE)
          .pollDelay(Duration.ZERO)
          .pollInSameThread()
          .ignoreExceptionsInstanceOf(PlaywrightException.class)
          .untilAsserted(() -> result.set(step.get()));
    } finally {
      page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    }
    return result.get();
  }

  private void requireOwnOrigin(String url) {
    if (url.matches("(http|ws)s?://.*") && !url.split("/")[2].equals(server.getAuthority())) {
      faults.add("A request left the server: " + url);
    }
  }

  private static synchronized Browser browser() {
    Path chromium = Prerequisites.program("chromium", "chromium-browser", "google-chrome");
    if (browser == null) {
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(chromium)
                      .setArgs(QUIET)
                      .setTimeout(PATIENCE_MILLISECONDS));
    }
    return browser;
  }
}
