package org.trialbook.programs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.programs.Launcher.Mode;
import org.trialbook.programs.source.ProgramSpec;

/**
 * Loads programs and runs them. Many threads may use it at once. A run of a program that misbehaves
 * throws {@link org.trialbook.programs.process.ProgramFailure}.
 */
public final class ProgramRunner implements AutoCloseable {
  private final Interpreters interpreters;
  private final HostPool pool;
  private final Map<List<Object>, MatlabCall> matlabCalls = new ConcurrentHashMap<>();

  /**
   * A runner that has no processes yet.
   *
   * @param builds where compiled programs are kept; it is made when it is first needed
   * @param environment the programs' variables, with those that choose an interpreter
   */
  public ProgramRunner(Path builds, Map<String, String> environment) {
    interpreters = new Interpreters(environment);
    pool = new HostPool(new Launcher(environment, new Builds(builds.toAbsolutePath())));
  }

  /** As {@link #load(ProgramSpec, Collection)}, where no parameter is given. */
  public Program load(ProgramSpec spec) {
    return load(spec, List.of());
  }

  /**
   * Takes a snapshot of a program, and starts it to learn its parameters. If it cannot be started,
   * {@link Manifest#failure} says why, and each of its runs fails.
   *
   * @param givenNames the parameters that a spec sets. A program that cannot be started is taken to
   *     have these, so that the rest of the spec can run
   * @throws BadInputException if a file is missing, or is not of a form that can be run
   */
  public Program load(ProgramSpec spec, Collection<String> givenNames) {
    return new ProgramLoader(spec).load(interpreters, pool, givenNames);
  }

  /**
   * The program as an algorithm.
   *
   * @param reports gets each run's report, on the run's thread, before the run returns or throws
   */
  public Algorithm algorithm(Program program, Consumer<RunReport> reports) {
    return declare(program, run -> pool.serve(program, run), reports);
  }

  /** As {@link #algorithm}, but each run starts a new process. */
  public Algorithm inNewProcesses(Program program, Consumer<RunReport> reports) {
    return declare(
        program, run -> pool.serveOnNew(program, run, Mode.BACKGROUND, List.of()), reports);
  }

  /**
   * The program as an algorithm that runs on its author's own files, with this process's standard
   * streams and no time-out, so that a debugger can stop in it.
   *
   * @param wrapper a command to start the program with, such as {@code gdb --args}; or nothing
   */
  public Algorithm inForeground(
      Program program, List<String> wrapper, Consumer<RunReport> reports) {
    return declare(
        program, run -> pool.serveOnNew(program, run, Mode.FOREGROUND, wrapper), reports);
  }

  private Algorithm declare(
      Program program, Function<ServedRun, Ending> server, Consumer<RunReport> reports) {
    Manifest manifest = program.manifest();
    Algorithm.Builder builder =
        Algorithm.named(manifest.name(), manifest.title())
            .summary("The lab's own program " + manifest.entry().file() + ".")
            .dependsOnBudget();
    ProgramParameters.of(manifest).forEach(builder::parameters);
    return builder
        .build(
            configuration ->
                new ProgramOptimizer(program, configuration, server, pool, matlabCalls, reports))
        .withVersion(manifest.version());
  }

  /** Ends the processes that wait for a run. */
  @Override
  public void close() {
    pool.close();
  }
}
