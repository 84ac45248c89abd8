package org.trialbook.app.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Team;

/**
 * Walks every route that the program registers as each kind of caller. A new route is expected to
 * follow the default: everyone with an account reads, and members change what is their own.
 */
class RouteWalkIT {
  private static final Pattern FOR_ADMINS =
      Pattern.compile(
          "\\w+ /api/v1/(users.*|audit-events|setup|server/workers|backup|suites/.*/data)");
  private static final Pattern FOR_OWNERS = Pattern.compile("\\w+ /api/v1/reports/\\{key}/links.*");
  private static final Pattern CHANGES_FOR_VIEWERS =
      Pattern.compile("\\w+ /api/v1/(me/password|tokens.*)");
  private static final Pattern FOR_REVIEWERS =
      Pattern.compile("GET /api/v1/reports/\\{key}(/content|/export)?");
  private static final Set<String> PAGES_FOR_ADMINS = Set.of("users", "audit");
  private static final Set<String> PAGES_FOR_MEMBERS = Set.of("campaigns/new", "import");
  private static final String PAGE_FOR_REVIEWERS = "shared/{secret}";
  private static final Map<String, String> NOTHING = Map.of();

  private static final Team TEAM = Team.shared();
  private static final List<Routes.Rest> REST = Routes.rest();
  private static final List<String> PAGES = Routes.pages();

  private static Map<String, String> adminsThings;
  private static Team.User viewer;
  private static Team.User member;
  private static Team.User admin;
  private static Api reviewer;

  private final SoftAssertions softly = new SoftAssertions();

  @BeforeAll
  static void fillTheLab() {
    viewer = TEAM.add("viewer");
    member = TEAM.add("member");
    admin = TEAM.add("admin");
    admin.api().finish(Specs.small("walked"));
    String key = Team.freeze(admin.api(), "walked");
    String link = Team.share(admin.api(), key).path("path").asText();
    String run = admin.api().get("runs?limit=1").ok().json().at("/items/0/id").asText();
    adminsThings =
        Map.of("campaign", "walked", "key", key, "id", run, "secret", link.replace("/shared/", ""));
    reviewer = TEAM.anonymous().asBrowserAfter(TEAM.anonymous().get(link).ok());
  }

  @AfterEach
  void reportEveryFailedRoute() {
    softly.assertAll();
  }

  @Test
  void theWalkHasEveryDocumentedRouteAndTheHiddenOnes() {
    List<Routes.Rest> documented = new ArrayList<>();
    JsonNode paths = viewer.api().get("/q/openapi?format=json").ok().json().path("paths");
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        documented.add(new Routes.Rest(operation.getKey().toUpperCase(Locale.ROOT), path.getKey()));
      }
    }

    assertThat(REST).containsAll(documented).contains(new Routes.Rest("GET", "/api/v1/setup"));
    assertThat(PAGES).containsAll(PAGES_FOR_ADMINS).contains("", PAGE_FOR_REVIEWERS);
  }

  @Test
  void aStrangerIsRefusedEverywhereInTheClientsOwnForm() {
    for (Routes.Rest route : REST) {
      Api.Answer answer = call(TEAM.anonymous(), route, adminsThings);
      softly.assertThat(answer.status()).as("%s", route).isEqualTo(401);
      if (route.path().startsWith("/api/2.0/mlflow")) {
        softly.assertThat(answer.json().path("error_code").asText()).isEqualTo("UNAUTHENTICATED");
      } else {
        softly.assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
      }
    }
  }

  @Test
  void aStrangerIsSentFromEveryPageToTheLogin() {
    for (String page : PAGES) {
      Api.Answer answer = TEAM.anonymous().get("/" + fill(page, NOTHING));
      if (page.equals(PAGE_FOR_REVIEWERS)) {
        softly.assertThat(answer.status()).isEqualTo(404);
      } else {
        softly.assertThat(answer.header("Location")).as(page).startsWith("/login?next=");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /q/openapi, 401",
    "GET, /q/metrics, 401",
    "GET, /?v-r=init, 401",
    "POST, /?v-r=uidl&v-uiId=0, 401",
    "POST, /?v-r=heartbeat&v-uiId=0, 401",
    "GET, /VAADIN/push?v-r=push, 401",
    "GET, /VAADIN/dynamic/resource/0/key/table.csv, 401",
    "GET, /styles/login.css?v-r=init, 302",
    "GET, /campaigns/named.css, 302",
    "GET, /api/v1/campaigns/named.css, 401",
    "GET, /q/health/../openapi, 401",
    "GET, /login/../api/v1/campaigns, 302",
    "GET, /logout?v-r=init, 405",
    "PUT, /login?v-r=init, 405",
    "GET, /login, 200",
    "GET, /styles/login.css, 200",
    "GET, /q/health, 200",
    "GET, /q/health/ready, 200"
  })
  void onlyLoginAssetsAndHealthAreOpen(String method, String path, int status) {
    assertThat(TEAM.anonymous().send(method, path, "").status()).isEqualTo(status);
  }

  @Test
  void aViewerReadsAndChangesNothing() {
    long recorded = TEAM.database().count("audit_event");
    for (Routes.Rest route : REST) {
      boolean mayRead = route.onlyReads() && !is(FOR_ADMINS, route) && !is(FOR_OWNERS, route);
      expect(mayRead || is(CHANGES_FOR_VIEWERS, route), viewer.api(), route, adminsThings);
    }
    assertThat(TEAM.database().count("audit_event")).isEqualTo(recorded);
  }

  @Test
  void aMemberReachesAllButTheAdminsRoutes() {
    REST.forEach(route -> expect(!is(FOR_ADMINS, route), member.api(), route, NOTHING));
  }

  @Test
  void aMemberChangesNothingOfSomeoneElses() {
    for (Routes.Rest route : REST) {
      boolean owned = route.path().matches(".*\\{(campaign|key)}.*");
      if (owned && (!route.onlyReads() || is(FOR_OWNERS, route))) {
        expect(false, member.api(), route, adminsThings);
      }
    }
  }

  @Test
  void anAdminReachesEverything() {
    REST.forEach(route -> expect(true, admin.api(), route, NOTHING));
  }

  @Test
  void aReviewerReachesOneReportAndItsDownloads() {
    Map<String, String> otherReport = Map.of("key", Team.freeze(admin.api(), "walked"));
    for (Routes.Rest route : REST) {
      softly
          .assertThat(call(reviewer, route, adminsThings).status())
          .as("%s", route)
          .isEqualTo(is(FOR_REVIEWERS, route) ? 200 : 401);
      softly.assertThat(call(reviewer, route, otherReport).status()).as("%s", route).isEqualTo(401);
    }
    assertThat(reviewer.get("/q/openapi").status()).isEqualTo(401);
  }

  @Test
  void eachPageOpensForItsRoles() {
    Predicate<String> forMembers = page -> !PAGES_FOR_ADMINS.contains(page);
    Predicate<String> forViewers = forMembers.and(page -> !PAGES_FOR_MEMBERS.contains(page));
    expectPages("viewer", TEAM.signIn(viewer), forViewers);
    expectPages("member", TEAM.signIn(member), forMembers);
    expectPages("admin", TEAM.signIn(admin), page -> true);
    expectPages("reviewer", reviewer, PAGE_FOR_REVIEWERS::equals);
    assertThat(new PageClient(reviewer).isRefused("no-such-page")).isTrue();
  }

  private void expectPages(String who, Api browser, Predicate<String> opens) {
    for (String page : PAGES) {
      softly
          .assertThat(new PageClient(browser).isRefused(fill(page, adminsThings)))
          .as("'%s' is refused to the %s", page, who)
          .isEqualTo(!opens.test(page));
    }
  }

  private void expect(boolean allowed, Api caller, Routes.Rest route, Map<String, String> values) {
    Api.Answer answer = call(caller, route, values);
    if (allowed) {
      softly.assertThat(answer.status()).as("%s", route).isLessThan(500).isNotIn(401, 403);
    } else {
      softly.assertThat(answer.status()).as("%s", route).isEqualTo(403);
    }
  }

  private static Api.Answer call(Api caller, Routes.Rest route, Map<String, String> values) {
    return caller.send(route.method(), fill(route.path(), values), bodyFor(route));
  }

  /** What a route checks before it looks at the owner. */
  private static String bodyFor(Routes.Rest route) {
    if (route.onlyReads()) {
      return "";
    }
    if (route.path().endsWith("/extend")) {
      return "{\"runs\": 6}";
    }
    return route.path().endsWith("/links") ? "{\"label\": \"walk\"}" : "{}";
  }

  /** A parameter without a value names something that does not exist. */
  private static String fill(String template, Map<String, String> values) {
    return Pattern.compile("\\{(\\w+)}")
        .matcher(template)
        .replaceAll(parameter -> values.getOrDefault(parameter.group(1), "0"));
  }

  private static boolean is(Pattern routes, Routes.Rest route) {
    return routes.matcher(route.toString()).matches();
  }
}
