package org.trialbook.programs.process;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A running program with its pipes. A thread of its own collects its output and times it. */
public final class ProgramProcess implements AutoCloseable {
  /**
   * Starts the command beside a guard, which waits on a pipe from this process. If this process is
   * killed, the pipe closes, and the guard ends the program and removes its folder.
   */
  private static final String GUARDED =
      """
      folder=$1; shift; exec 3<&0
      (read -r line <&3; rm -rf "$folder"; kill -9 "-$$" || kill -9 "$$") >/dev/null 2>&1 &
      exec "$@" </dev/null 3<&-
      """;

  private static final long SHORTEST_NAP = Duration.ofNanos(100_000).toNanos();
  private static final long LONGEST_NAP = Duration.ofMillis(20).toNanos();
  private static final Duration GRACE = Duration.ofSeconds(5);
  private static final int SIGNALLED = 128;

  private final Path scratch;
  private final Pipes pipes;
  private final ProcessFamily family;
  private final OutputLog output;
  private @Nullable Watchdog watchdog;
  private volatile Watchdog.@Nullable Reason stopped;
  private volatile double cpuSecondsWhenStopped;

  private ProgramProcess(Path scratch, Pipes pipes, ProcessFamily family) {
    this.scratch = scratch;
    this.pipes = pipes;
    this.family = family;
    output = new OutputLog(family.leader().getInputStream());
  }

  /**
   * Starts a program.
   *
   * @param scratch a temporary folder, which is deleted with the process
   * @param foreground whether it gets this process's standard streams
   */
  public static ProgramProcess start(ProcessBuilder builder, Path scratch, boolean foreground)
      throws IOException {
    Pipes pipes = new Pipes(scratch);
    try {
      builder.environment().putAll(pipes.variables());
      ProcessFamily family =
          foreground
              ? ProcessFamily.startInForeground(builder)
              : ProcessFamily.start(guarded(builder, scratch));
      ProgramProcess process = new ProgramProcess(scratch, pipes, family);
      Thread monitor = new Thread(process::monitor, "trialbook-program");
      monitor.setDaemon(true);
      monitor.start();
      return process;
    } catch (IOException | RuntimeException e) {
      pipes.close();
      throw e;
    }
  }

  private static ProcessBuilder guarded(ProcessBuilder builder, Path scratch) {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", GUARDED, "sh"));
    command.add(scratch.toString());
    command.addAll(builder.command());
    return builder.command(command).redirectErrorStream(true);
  }

  public Pipes pipes() {
    return pipes;
  }

  /** Replaces the watchdog. False if the process has ended or was stopped. */
  public synchronized boolean watch(Watchdog next) {
    watchdog = next;
    return isAlive();
  }

  public boolean isAlive() {
    return stopped == null && family.leader().isAlive();
  }

  /** Why a watchdog stopped it, if one did. */
  public Optional<Watchdog.Reason> stopped() {
    return Optional.ofNullable(stopped);
  }

  /** What it has printed since the last call. */
  public String takeOutput() {
    return output.take();
  }

  /** The coarse CPU time of the first process alone, which is quick to read. */
  public double leaderCpuSeconds() {
    return ProcessFamily.cpuSeconds(family.leader().toHandle());
  }

  /** The coarse CPU time of all its processes; 0 if it has ended by itself. */
  public double cpuSeconds() {
    return stopped == null ? family.cpuSeconds() : cpuSecondsWhenStopped;
  }

  /** Marks the processes that it has started so far as its own, and not a run's. */
  public void keepPresentChildren() {
    family.keepPresentMembers();
  }

  /** Kills the processes that a run has left behind. */
  public void killNewChildren() {
    family.killNewMembers();
  }

  /** Lets it end by itself, as a debugger or a profiler wants to. */
  public void awaitEnd() {
    pipes.hangUp();
    family.leader().onExit().join();
  }

  /** Such as "it exited with status 1". Call it once the pipes have given their end. */
  public String howItEnded() {
    if (!family.awaitEnd(GRACE)) {
      return "it closed its pipes";
    }
    int status = family.leader().exitValue();
    return switch (status - SIGNALLED) {
      case 6 -> "it crashed (Aborted)";
      case 8 -> "it crashed (Floating point exception)";
      case 9 -> "it was killed, perhaps for lack of memory";
      case 11 -> "it crashed (Segmentation fault)";
      default -> "it exited with status " + status;
    };
  }

  @Override
  public void close() {
    family.kill();
    family.awaitEnd(GRACE);
    pipes.close();
    Folders.delete(scratch);
  }

  private void monitor() {
    long nap = SHORTEST_NAP;
    while (family.leader().isAlive()) {
      look();
      nap = output.drain() ? SHORTEST_NAP : Math.min(2 * nap, LONGEST_NAP);
      LockSupport.parkNanos(nap);
    }
    family.kill();
    pipes.hangUp();
    // A child that has left the session may hold the pipe open, and the reader must not wait for
    // it.
    LockSupport.parkNanos(GRACE.toNanos());
    close();
  }

  private synchronized void look() {
    Optional<Watchdog.Reason> reason = watchdog == null ? Optional.empty() : watchdog.look();
    if (reason.isPresent() && stopped == null) {
      cpuSecondsWhenStopped = family.cpuSeconds();
      stopped = reason.get();
      pipes.close();
      family.kill();
    }
  }
}
