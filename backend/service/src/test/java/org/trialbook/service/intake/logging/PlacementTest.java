package org.trialbook.service.intake.logging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;

class PlacementTest {
  @ParameterizedTest
  @CsvSource({"2, , 2", "2, 8, 2", "2, 1, F2 (000)", "F2, 3, F2 (010)", "F2 (010), , F2 (010)"})
  void aRunOfCec2021IsKeptUnderItsSetting(String function, Integer instance, String stored) {
    RunOpening opening =
        new RunOpening(
            "mine", "DE", null, "cec2021", function, instance, 10, "error", null, null, null, null,
            false, null);

    assertThat(Placement.of(opening, BuiltIn.catalog(), Limits.DEFAULT).problem().function())
        .isEqualTo(stored);
  }
}
