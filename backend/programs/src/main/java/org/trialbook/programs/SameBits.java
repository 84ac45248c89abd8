package org.trialbook.programs;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.process.ProgramFailure;

/** Finds out whether a program's run is a function of its seed, by computing it twice. */
public final class SameBits {
  /** A program that seeds itself from the clock, with time(0), repeats within a second. */
  private static final Duration CLOCK_TICK = Duration.ofMillis(1_100);

  private SameBits() {}

  /**
   * Whether a run that has just ended comes out the same again. One that fails does not.
   *
   * @param again computes it once more, in a new process
   */
  public static boolean repeats(RunOutcome first, Supplier<RunOutcome> again) {
    long later = System.nanoTime() + CLOCK_TICK.toNanos();
    while (System.nanoTime() < later) {
      LockSupport.parkNanos(later - System.nanoTime());
    }
    try {
      return again.get().trace().digest().equals(first.trace().digest());
    } catch (ProgramFailure failure) {
      return false;
    }
  }
}
