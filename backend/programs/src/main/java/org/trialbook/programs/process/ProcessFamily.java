package org.trialbook.programs.process;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A process with all that it starts. On Linux it leads a session of its own, by which its children
 * are found even after it has died, and which a Ctrl-C meant for the server does not reach.
 */
public final class ProcessFamily {
  private static final Optional<Path> SETSID =
      Stream.of(Path.of("/usr/bin/setsid"), Path.of("/bin/setsid"))
          .filter(Files::isExecutable)
          .findFirst();

  /** In /proc/PID/stat, the name is followed by the state, parent, group and session. */
  private static final int SESSION_FIELD = 3;

  private static final Set<ProcessFamily> LIVING = ConcurrentHashMap.newKeySet();

  private final Process leader;
  private final boolean hasSession;
  private Set<String> lookedAt = Set.of();

  private ProcessFamily(Process leader, boolean hasSession) {
    this.leader = leader;
    this.hasSession = hasSession;
  }

  /** Starts it apart from the terminal. */
  public static ProcessFamily start(ProcessBuilder builder) throws IOException {
    List<String> command = new ArrayList<>(builder.command());
    SETSID.ifPresent(setsid -> command.addAll(0, List.of(setsid.toString(), "--")));
    return adopt(builder.command(command).start(), SETSID.isPresent());
  }

  /** Starts it with this process's terminal and standard streams, as a debugger needs. */
  public static ProcessFamily startInForeground(ProcessBuilder builder) throws IOException {
    return adopt(builder.inheritIO().start(), false);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the clean-up after a crash.
  private static ProcessFamily adopt(Process leader, boolean hasSession) {
    ProcessFamily family = new ProcessFamily(leader, hasSession);
    LIVING.add(family);
    leader.onExit().thenRun(family::kill);
    return family;
  }

  /** Kills every family that this process has started. */
  public static void killAll() {
    LIVING.forEach(ProcessFamily::kill);
  }

  public Process leader() {
    return leader;
  }

  /** Whether the leader has ended within this time. */
  public boolean awaitEnd(Duration patience) {
    try {
      return leader.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The CPU time of the leader and its living descendants, in the system's coarse ticks. */
  double cpuSeconds() {
    return Stream.concat(Stream.of(leader.toHandle()), leader.descendants())
        .mapToDouble(ProcessFamily::cpuSeconds)
        .sum();
  }

  static double cpuSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().map(time -> time.toNanos() / 1e9).orElse(0.0);
  }

  /** It acts once only, because the system may later give the leader's number to a stranger. */
  public synchronized void kill() {
    if (!LIVING.remove(this)) {
      return;
    }
    List<ProcessHandle> descendants = leader.descendants().toList();
    leader.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    lookedAt = Set.of();
    killNewMembers();
  }

  /** Spares the present members from {@link #killNewMembers}. */
  synchronized void keepPresentMembers() {
    lookedAt = processIds();
  }

  /** Kills the members that have joined since the last look. It needs a session to find them. */
  synchronized void killNewMembers() {
    Set<String> present = processIds();
    present.stream()
        .filter(id -> !lookedAt.contains(id) && isInSession(id))
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .forEach(ProcessHandle::destroyForcibly);
    lookedAt = present;
  }

  private Set<String> processIds() {
    String[] names = hasSession ? new File("/proc").list() : null;
    return Arrays.stream(Objects.requireNonNullElse(names, new String[0]))
        .filter(name -> Character.isDigit(name.charAt(0)))
        .collect(Collectors.toSet());
  }

  private boolean isInSession(String processId) {
    try {
      Path file = Path.of("/proc", processId, "stat");
      String status = Files.readString(file, StandardCharsets.ISO_8859_1);
      String[] fields = status.substring(status.lastIndexOf(')') + 1).strip().split(" ", -1);
      return fields.length > SESSION_FIELD
          && fields[SESSION_FIELD].equals(String.valueOf(leader.pid()));
    } catch (IOException ended) {
      return false;
    }
  }
}
