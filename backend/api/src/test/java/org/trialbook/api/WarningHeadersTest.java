package org.trialbook.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningHeadersTest {
  @Test
  void aUsersTextCannotEndTheHeaderAndComesBackWhole() {
    String warning = "α + 50% on 差分 😀\r\nSet-Cookie: $1";
    WarningHeaders headers = WarningHeaders.of(List.of(warning, "Plain words, as they are."));
    assertThat(headers.values())
        .allMatch(value -> value.matches("[ -~]+"))
        .contains("Plain words, as they are.");
    assertThat(headers.warnings()).startsWith(warning);
  }

  @Test
  void theHeadersStayBelowTheLimitOfAProxy() {
    List<String> values = WarningHeaders.of(Collections.nCopies(100, "w".repeat(200))).values();
    assertThat(String.join("\r\n" + WarningHeaders.WARNING + ": ", values).length())
        .isBetween(2_000, 3_000);
  }
}
