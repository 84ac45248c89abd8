package org.trialbook.app.team;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;
import org.trialbook.app.harness.Team;

/** The team's pages in Chromium, and what becomes of an open page when its access ends. */
class TeamPagesIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  private final Team team = Team.shared();
  private final Tab tab = new Tab(team.anonymous().address());

  /** A request that is under way when access ends is refused, which the console shows. */
  @AfterEach
  void closeTab() {
    tab.forgive("status of 401");
    tab.close();
  }

  @Test
  void anAdminAddsAUserChangesTheirRoleAndFindsItInTheRecord() {
    Team.User admin = team.add("admin");
    signIn(admin.name(), Team.PASSWORD, "/users");

    tab.button("Add user").click();
    tab.field("User name").fill("not a name");
    tab.button("Add").click();
    assertThat(tab.locator(".message.bad")).containsText("A user name has");
    tab.field("User name").fill("Newcomer");
    tab.field("User name").press("Enter");
    String password = shownSecret();
    Api newcomer = team.anonymous().asBrowserAfter(team.tryPassword("newcomer", password));

    row("newcomer").locator("vaadin-select").click();
    tab.withRole(AriaRole.OPTION, "viewer").click();
    Running.waitUntil(() -> newcomer.get("me").json().path("role").asText().equals("viewer"));
    tab.button("Remove newcomer").click();
    tab.button("Remove").click();
    assertThat(row("newcomer")).hasCount(0);

    tab.open("/audit?search=newcomer");
    assertThat(row(admin.name()))
        .containsText(new String[] {"removed user", "changed role", "added"});
  }

  @Test
  void aMemberMakesAndRevokesATokenAndChangesTheirPassword() {
    Team.User member = team.add("member");
    signIn(member.name(), Team.PASSWORD, "/account");

    tab.button("New token").click();
    tab.field("Label").fill(MARKUP);
    tab.button("Create").click();
    Api program = team.anonymous().withToken(shownSecret());
    assertThat(program.get("me").json().path("name").asText()).isEqualTo(member.name());
    tab.button("Revoke " + MARKUP).click();
    tab.button("Revoke").click();
    assertThat(row(MARKUP)).hasCount(0);
    assertThat(program.get("me").status()).isEqualTo(401);

    tab.button("Change password").click();
    tab.field("Current password").fill(Team.PASSWORD);
    tab.field("New password").fill("a password of my own");
    tab.field("The new password again").fill("a password of my own");
    tab.button("Change").click();
    submitLogin(member.name(), "a password of my own");
    assertThat(tab.heading(member.name())).isVisible();
  }

  @Test
  void anOpenPageFollowsANewRoleAndEndsWithItsUser() {
    Team.User admin = team.add("admin");
    signIn(admin.name(), Team.PASSWORD, "/users");
    assertThat(row("first-admin")).isVisible();

    team.admin().send("PUT", "users/" + admin.name() + "/role", "{\"role\": \"viewer\"}").ok();
    assertThat(tab.heading("No access")).isVisible();

    tab.open("/workers");
    assertThat(row("of 1 thread")).containsText("s ago");
    team.admin().send("DELETE", "users/" + admin.name(), "").ok();
    assertThat(tab.heading("Sign in")).isVisible();
  }

  @Test
  void signingOutLeavesNoWayBack() {
    Team.User viewer = team.add("viewer");
    signIn(viewer.name(), Team.PASSWORD, "/workers");

    tab.locator(".user-menu summary").click();
    assertThat(tab.locator(".user-menu")).hasText(viewer.name() + "Account and tokensSign out");
    tab.button("Sign out").click();
    assertThat(tab.heading("Sign in")).isVisible();

    tab.open("/workers");
    assertThat(tab.heading("Sign in")).isVisible();
  }

  @Test
  void aReviewerReadsASharedReportUntilItsLinkIsRevoked() throws IOException {
    Team.User owner = team.add("member");
    owner.api().finish(Specs.small("for-review"));
    signIn(owner.name(), Team.PASSWORD, "/reports/" + Team.freeze(owner.api(), "for-review"));
    tab.button("Share").click();
    tab.button("Create link").click();
    String path = shownSecret().replace(Team.PUBLIC_URL, "");

    try (Tab reviewer = new Tab(team.anonymous().address())) {
      reviewer.open(path);
      assertThat(reviewer.heading("for-review")).isVisible();
      assertThat(reviewer.link("Campaigns")).hasCount(0);
      assertThat(reviewer.download(reviewer.link("its content"))).contains("cobide");
      reviewer.link("Convergence").click();
      assertThat(reviewer.locator("canvas, svg").first()).isVisible();

      tab.button("Revoke reviewers").click();
      tab.button("Revoke").click();
      assertThat(reviewer.locator("body")).containsText("It may have been revoked");
      reviewer.forgive("status of 40");
    }
  }

  @Test
  void aPersonalServerShowsItsWorkersWithNoSignIn() {
    try (Tab personal = new Tab(Server.shared().api().address())) {
      personal.open("/workers");

      assertThat(personal.locator("tbody")).containsText("of 2 threads");
      assertThat(personal.locator(".user-menu")).hasText("PersonalUsersAudit record");
    }
  }

  private void signIn(String name, String password, String path) {
    tab.open(path);
    submitLogin(name, password);
  }

  private void submitLogin(String name, String password) {
    tab.field("User name").fill(name);
    tab.field("Password").fill(password);
    tab.button("Sign in").click();
  }

  private String shownSecret() {
    return tab.text(tab.locator(".secret"), "\\S+");
  }

  private Locator row(String text) {
    return tab.locator("tbody tr").filter(new Locator.FilterOptions().setHasText(text));
  }
}
