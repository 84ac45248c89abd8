package org.trialbook.programs;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.trialbook.core.Decimals;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.process.ProgramProcess;
import org.trialbook.programs.process.Watchdog;
import org.trialbook.programs.source.Language;

/** One run on one process: it times the program, and finds out how the run ended. */
final class HostedRun {
  /** Loading large libraries on a busy machine takes this much longer than the time-out. */
  private static final Duration START_UP = Duration.ofSeconds(30);

  /** How long a program may go on when it has nothing left to evaluate. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(10);

  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final Host host;
  private final ProgramProcess process;
  private final ServedRun run;
  private final boolean foreground;
  private final boolean ownCommand;
  private final Duration timeout;
  private final Watchdog watchdog;
  private double cpuSecondsAtStart;
  private double cpuSecondsWhenOver;

  HostedRun(Host host, Manifest manifest, ServedRun run, boolean foreground) {
    this.host = host;
    this.run = run;
    this.foreground = foreground;
    process = host.process();
    ownCommand = manifest.entry().language() == Language.COMMAND;
    timeout = foreground ? FOREVER : Duration.ofNanos((long) (manifest.timeoutSeconds() * 1e9));
    watchdog = new Watchdog(run::abandoned, timeout.plus(START_UP));
  }

  /**
   * Serves the run.
   *
   * @throws CancellationException if it is given up
   */
  Ending serve() {
    try {
      if (!process.watch(watchdog) && process.stopped().isPresent()) {
        throw new ProgramFailure("it had waited too long for a run");
      }
      host.awaitStart();
    } catch (IOException | ProgramFailure failure) {
      return brokenOff(Ending.Kind.NOT_STARTED, explain(failure));
    }
    cpuSecondsAtStart = process.leaderCpuSeconds();
    Conversation conversation = new Conversation(host, run, watchdog, this::whenOver);
    try {
      double cpuSeconds = conversation.serve(timeout);
      return new Ending(
          Ending.Kind.ENDED,
          host.shortenPaths(conversation.failure()),
          cpuSeconds >= 0 && Double.isFinite(cpuSeconds) ? cpuSeconds : measuredCpuSeconds(),
          host.takeReport());
    } catch (IOException | ProgramFailure failure) {
      String cause = explain(failure);
      String reported = conversation.failure();
      return brokenOff(Ending.Kind.BROKEN_OFF, reported.isEmpty() ? cause : reported);
    }
  }

  /** A command may exit without a word, and its CPU time cannot be read after that. */
  private void whenOver() {
    if (ownCommand) {
      cpuSecondsWhenOver = process.cpuSeconds();
    }
    if (!foreground && timeout.compareTo(LAST_WORDS) > 0) {
      watchdog.restart(LAST_WORDS);
    }
  }

  private double measuredCpuSeconds() {
    return Math.max(0, Math.max(cpuSecondsWhenOver, process.cpuSeconds()) - cpuSecondsAtStart);
  }

  private Ending brokenOff(Ending.Kind kind, String problem) {
    double cpuSeconds = measuredCpuSeconds();
    host.close();
    return new Ending(kind, host.shortenPaths(problem), cpuSeconds, host.takeReport());
  }

  private String explain(Exception failure) {
    if (run.abandoned() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The run was given up");
    }
    if (failure instanceof ProgramFailure said) {
      return said.getMessage();
    }
    if (process.stopped().isEmpty()) {
      return process.howItEnded();
    }
    return "it asked for no evaluation in %s s. If it needs longer, raise 'timeout' in the spec"
        .formatted(Decimals.exact(watchdog.limit().toMillis() / 1000.0));
  }
}
