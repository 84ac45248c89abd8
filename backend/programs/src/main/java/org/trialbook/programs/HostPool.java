package org.trialbook.programs;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.programs.Launcher.Mode;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.process.Watchdog;

/** Serves runs on processes that it keeps for a while, so that an interpreter starts once. */
final class HostPool implements AutoCloseable {
  private static final Duration LONGEST_IDLE = Duration.ofSeconds(20);
  private static final int MOST_IDLE = 8 + 2 * Runtime.getRuntime().availableProcessors();

  private final Launcher launcher;
  private final Deque<Idle> idle = new ArrayDeque<>();
  private boolean closed;

  private record Idle(Manifest manifest, Host host) {}

  HostPool(Launcher launcher) {
    this.launcher = launcher;
  }

  /** Serves a run on a process that is kept. */
  Ending serve(Program program, ServedRun run) {
    Optional<Ending> ending =
        take(program.manifest())
            .map(host -> serveOn(host, program, run, Mode.BACKGROUND))
            .filter(served -> served.kind() != Ending.Kind.NOT_STARTED);
    return ending.orElseGet(() -> serveOnNew(program, run, Mode.BACKGROUND, List.of()));
  }

  /** Serves a run on a new process. */
  Ending serveOnNew(Program program, ServedRun run, Mode mode, List<String> wrapper) {
    Host host;
    try {
      host = launcher.start(program, mode, wrapper, run::abandoned);
    } catch (IOException | ProgramFailure failure) {
      String problem = String.valueOf(failure.getMessage());
      return new Ending(Ending.Kind.NOT_STARTED, problem, 0, new RunReport("", Map.of()));
    }
    return serveOn(host, program, run, mode);
  }

  private Ending serveOn(Host host, Program program, ServedRun run, Mode mode) {
    boolean kept = false;
    try {
      Ending ending = new HostedRun(host, program.manifest(), run, mode == Mode.FOREGROUND).serve();
      if (ending.kind() == Ending.Kind.ENDED && mode == Mode.FOREGROUND) {
        host.process().awaitEnd();
      } else if (ending.kind() == Ending.Kind.ENDED && mode == Mode.BACKGROUND) {
        kept = host.cleanUp() && keep(program.manifest(), host);
      }
      return ending;
    } finally {
      if (!kept) {
        host.close();
      }
    }
  }

  private synchronized Optional<Host> take(Manifest manifest) {
    idle.removeIf(each -> !each.host().process().isAlive());
    Optional<Idle> found =
        idle.stream().filter(each -> each.manifest().equals(manifest)).findFirst();
    found.ifPresent(idle::remove);
    return found.map(Idle::host);
  }

  private synchronized boolean keep(Manifest manifest, Host host) {
    if (closed || !host.process().watch(new Watchdog(() -> false, LONGEST_IDLE))) {
      return false;
    }
    idle.addFirst(new Idle(manifest, host));
    if (idle.size() > MOST_IDLE) {
      idle.removeLast().host().close();
    }
    return true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    idle.forEach(each -> each.host().close());
    idle.clear();
  }
}
