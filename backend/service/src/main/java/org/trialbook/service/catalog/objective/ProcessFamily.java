package org.trialbook.service.catalog.objective;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process with all that it starts. On Linux it leads a session of its own, by which its children
 * are found even after it has died, and which a Ctrl-C meant for the server does not reach.
 */
final class ProcessFamily {
  private static final Optional<Path> SETSID =
      Stream.of(Path.of("/usr/bin/setsid"), Path.of("/bin/setsid"))
          .filter(Files::isExecutable)
          .findFirst();

  /** In /proc/PID/stat, the name is followed by the state, parent, group and session. */
  private static final int SESSION_FIELD = 3;

  private static final Set<ProcessFamily> LIVING = ConcurrentHashMap.newKeySet();

  private final Process leader;

  private ProcessFamily(Process leader) {
    this.leader = leader;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the clean-up after a crash.
  static ProcessFamily start(ProcessBuilder builder) throws IOException {
    List<String> command = new ArrayList<>(builder.command());
    SETSID.ifPresent(setsid -> command.addAll(0, List.of(setsid.toString(), "--")));
    ProcessFamily family = new ProcessFamily(builder.command(command).start());
    LIVING.add(family);
    family.leader.onExit().thenRun(family::kill);
    return family;
  }

  static void killAll() {
    LIVING.forEach(ProcessFamily::kill);
  }

  Process leader() {
    return leader;
  }

  /** Whether the leader has ended within this time. */
  boolean awaitEnd(Duration patience) {
    try {
      return leader.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** It acts once only, because the system may later give the leader's number to a stranger. */
  synchronized void kill() {
    if (!LIVING.remove(this)) {
      return;
    }
    List<ProcessHandle> descendants = leader.descendants().toList();
    leader.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (SETSID.isPresent()) {
      ProcessHandle.allProcesses()
          .filter(this::isInSession)
          .forEach(ProcessHandle::destroyForcibly);
    }
  }

  private boolean isInSession(ProcessHandle process) {
    try {
      Path file = Path.of("/proc", String.valueOf(process.pid()), "stat");
      String status = Files.readString(file, StandardCharsets.ISO_8859_1);
      String[] fields = status.substring(status.lastIndexOf(')') + 1).strip().split(" ", -1);
      return fields.length > SESSION_FIELD
          && fields[SESSION_FIELD].equals(String.valueOf(leader.pid()));
    } catch (IOException ended) {
      return false;
    }
  }
}
