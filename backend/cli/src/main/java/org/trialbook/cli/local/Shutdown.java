package org.trialbook.cli.local;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.trialbook.cli.client.Failure;

/** Stops what was started, last first and once: when the command ends, or at Ctrl-C or SIGTERM. */
public final class Shutdown {
  private static final Deque<AutoCloseable> STEPS = new ArrayDeque<>();
  private static volatile boolean signalled;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::onSignal, "trialbook-shutdown"));
  }

  private Shutdown() {}

  /** Whether the process is ending, so that failures are only the echo of that. */
  public static boolean inProgress() {
    return signalled;
  }

  /** Starts something and notes it in one step, so that a signal cannot come between the two. */
  public static synchronized <T extends AutoCloseable> T manage(Starter<T> starter)
      throws IOException {
    if (signalled) {
      throw new Failure("Stopped.");
    }
    T started = starter.start();
    STEPS.push(started);
    return started;
  }

  /** Starts something that must be stopped. */
  @FunctionalInterface
  public interface Starter<T> {
    T start() throws IOException;
  }

  public static synchronized void stopAll() {
    while (!STEPS.isEmpty()) {
      try {
        STEPS.pop().close();
      } catch (Exception e) {
        System.err.println("trialbook: While stopping: " + e.getMessage());
      }
    }
  }

  private static void onSignal() {
    signalled = true;
    stopAll();
  }
}
