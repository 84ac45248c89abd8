package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Team;

/** The shared personal server is a member's laptop, and the shared team's is the lab's. */
class PushAndPullIT {
  private final Api laptop = Server.shared().api();
  private final Team.User member = Team.shared().add("member");

  @Test
  void pushingAgainBringsTheSameCampaignUpToDate() {
    String spec = Specs.small("pushed");
    laptop.finish(spec);
    transfer("push", "pushed").output();

    laptop.finish(spec.replace("runs: 5", "runs: 6"));
    String extended = transfer("push", "pushed").output();
    laptop.finish(spec.replace("runs: 5", "runs: 6\nreference: de"));
    transfer("push", "pushed").output();
    String unchanged = transfer("push", "pushed").output();

    assertThat(extended).contains("'pushed'", "now has 24 runs");
    assertThat(unchanged).startsWith("Nothing was added.");
    assertThat(member.api().get("campaigns?owner=" + member.name()).json().path("items"))
        .hasSize(1);
    assertSameExports("pushed", "pushed");
  }

  @Test
  void aPullNeverReplacesOtherResultsOfTheSameName() {
    laptop.finish(Specs.small("pulled"));
    Team.shared().admin().finish(Specs.small("pulled"));
    String before = export(laptop, "pulled", "runs");

    Program.Result refused = transfer("pull", "pulled");
    transfer("pull", "pulled", "--name", "theirs").output();

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("Nothing was stored on this machine", "--name");
    assertThat(export(laptop, "pulled", "runs")).isEqualTo(before);
    assertSameExports("theirs", "pulled");
  }

  private Program.Result transfer(Object... arguments) {
    String token = member.api().headers().get("Authorization").substring("Bearer ".length());
    return Server.command(arguments)
        .environment(
            Map.of("TRIALBOOK_URL", member.api().address().toString(), "TRIALBOOK_TOKEN", token))
        .run();
  }

  private void assertSameExports(String onLaptop, String inLab) {
    for (String format : new String[] {"runs", "traces", "csv"}) {
      assertThat(export(laptop, onLaptop, format)).isEqualTo(export(member.api(), inLab, format));
    }
  }

  private static String export(Api server, String campaign, String format) {
    return server.get("campaigns/" + campaign + "/export?format=" + format).ok().text();
  }
}
