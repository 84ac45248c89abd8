package org.trialbook.service.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import org.junit.jupiter.api.Test;
import org.trialbook.store.db.DatabaseException;

class PersistentWritesTest {
  private static final String REFUSED = "08001";
  private static final String DISK_FULL = "53100";
  private static final String READ_ONLY = "25006";
  private static final String IDLE_TOO_LONG = "25P03";
  private static final String BROKEN_CONSTRAINT = "23514";

  private final Deque<String> failures = new ArrayDeque<>();

  @Test
  void outlastsAnyOutageAndAStrayFailureAfterIt() {
    failures.addAll(Collections.nCopies(50, REFUSED));
    failures.addAll(Collections.nCopies(5, DISK_FULL));
    failures.addAll(Collections.nCopies(5, READ_ONLY));
    failures.addAll(Collections.nCopies(5, IDLE_TOO_LONG));
    failures.add(BROKEN_CONSTRAINT);
    new PersistentWrites(() -> false, Duration.ZERO).write(this::failWhileScripted);
    assertThat(failures).isEmpty();
  }

  @Test
  void givesUpOnAWriteThatIsWrong() {
    failures.addAll(Collections.nCopies(10, BROKEN_CONSTRAINT));
    assertThatThrownBy(
            () -> new PersistentWrites(() -> false, Duration.ZERO).write(this::failWhileScripted))
        .hasMessage(BROKEN_CONSTRAINT);
    assertThat(failures).hasSize(7);
  }

  @Test
  void doesNotKeepTheProcessFromStopping() {
    failures.add(REFUSED);
    assertThatThrownBy(
            () -> new PersistentWrites(() -> true, Duration.ZERO).write(this::failWhileScripted))
        .hasMessage(REFUSED);
  }

  private void failWhileScripted() {
    String state = failures.poll();
    if (state != null) {
      throw new DatabaseException(new SQLException(state, state));
    }
  }
}
