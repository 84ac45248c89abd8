package org.trialbook.service.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialbook.service.access.TooManyAttemptsException;

class PasswordThrottleTest {
  private static final String CLIENT = "192.0.2.1";

  private Instant now = Instant.EPOCH;
  private final PasswordThrottle throttle = new PasswordThrottle(() -> now);

  @Test
  void afterFiveFailuresTheWaitDoublesUpToAQuarterOfAnHour() {
    fail("admin", 5);
    for (long seconds : List.of(30, 60, 120, 240, 480, 900, 900)) {
      assertWait(" ADMIN", "192.0.2.2", seconds);
      now = now.plusSeconds(seconds - 1);
      assertWait("admin", CLIENT, 1);
      now = now.plusSeconds(1);
      throttle.begin("admin", CLIENT);
    }
  }

  @Test
  void oneClientCannotTryManyNames() {
    IntStream.range(0, 30).forEach(number -> fail("name-" + number, 1));

    assertWait("another", CLIENT, 30);
    assertThatCode(() -> throttle.begin("another", "192.0.2.2")).doesNotThrowAnyException();
  }

  @Test
  void successesAreNeverSlowedDown() {
    for (int round = 0; round < 100; round++) {
      throttle.begin("member", CLIENT);
      throttle.succeeded("member", CLIENT);
    }
    fail("member", 5);

    assertWait("member", CLIENT, 30);
  }

  @Test
  void failuresAreForgottenAfterAnHour() {
    fail("member", 5);
    now = now.plus(Duration.ofMinutes(61));
    fail("member", 5);

    assertWait("member", CLIENT, 30);
  }

  private void fail(String name, int times) {
    IntStream.range(0, times).forEach(unused -> throttle.begin(name, CLIENT));
  }

  private void assertWait(String name, String client, long seconds) {
    assertThatThrownBy(() -> throttle.begin(name, client))
        .isInstanceOfSatisfying(
            TooManyAttemptsException.class,
            refusal -> assertThat(refusal.secondsToWait()).isEqualTo(seconds));
  }
}
