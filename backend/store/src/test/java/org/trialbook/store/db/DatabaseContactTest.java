package org.trialbook.store.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class DatabaseContactTest {
  private static final Duration SILENCE = Duration.ofSeconds(10);

  private final AtomicLong seconds = new AtomicLong();
  private final DatabaseContact contact =
      new DatabaseContact(() -> TimeUnit.SECONDS.toNanos(seconds.get()));

  @Test
  void afterAnOutageContactMustLastBeforeItIsSteady() {
    beat(3);
    assertThat(contact.isSteadyFor(SILENCE)).isTrue();
    contact.failed(new DatabaseException(new SQLException("refused", "08001")));
    assertThat(contact.isUp()).isFalse();
    assertThat(contact.isSteadyFor(SILENCE)).isFalse();

    beat(10);
    assertThat(contact.isUp()).isTrue();
    assertThat(contact.isSteadyFor(SILENCE)).isFalse();
    beat(1);
    assertThat(contact.isSteadyFor(SILENCE)).isTrue();
  }

  @Test
  void aFreezeCountsAsAnOutage() {
    seconds.addAndGet(60);
    assertThat(contact.isSteadyFor(SILENCE)).isFalse();
    beat(2);
    assertThat(contact.isSteadyFor(SILENCE)).isFalse();
  }

  private void beat(int times) {
    for (int beat = 0; beat < times; beat++) {
      seconds.incrementAndGet();
      contact.succeeded();
    }
  }
}
