package org.trialbook.programs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.Runner;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.suites.BuiltInSuites;
import org.trialbook.testing.Prerequisites;

/** A folder of programs, whose name has a space, and a runner for them. */
final class Bench implements AutoCloseable {
  /** The shifted sphere: its optimum is -450, and its box is [-100, 100]. */
  static final ProblemKey SPHERE = new ProblemKey("cec2005", "F1", 1, 10);

  final Path folder;
  final ProgramRunner runner;
  private RunReport report = new RunReport("", Map.of());

  Bench(Path scratch, Map<String, String> variables) {
    folder = scratch.resolve("my algorithms");
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    environment.putAll(variables);
    runner = new ProgramRunner(scratch.resolve("builds"), environment);
  }

  static Bench withPython(Path scratch) {
    return new Bench(scratch, Map.of("TRIALBOOK_PYTHON", Prerequisites.python("numpy").toString()));
  }

  /** With the interpreter or the compiler that this file needs. */
  static Bench forFile(Path scratch, String file) {
    if (file.endsWith(".py")) {
      return withPython(scratch);
    }
    Prerequisites.program(file.endsWith(".m") ? "octave" : file.endsWith(".c") ? "cc" : "c++");
    return new Bench(scratch, Map.of());
  }

  ProgramSpec write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return ProgramSpec.ofFile(Files.writeString(file, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Algorithm load(String name, String text) {
    return load(write(name, text));
  }

  Algorithm load(ProgramSpec spec) {
    return algorithm(runner.load(spec));
  }

  Algorithm algorithm(Program program) {
    return runner.algorithm(program, latest -> report = latest);
  }

  /** That of the last run. */
  RunReport report() {
    return report;
  }

  List<String> printed() {
    return report.output().lines().toList();
  }

  static RunOutcome run(Algorithm algorithm, long budget) {
    return run(algorithm, Map.of(), budget, 1);
  }

  static RunOutcome run(Algorithm algorithm, Map<String, String> given, long budget, long seed) {
    RunDefinition run =
        new RunDefinition(algorithm.configure(given), SPHERE, "", budget, null, seed);
    return run(algorithm, run, () -> false);
  }

  static RunOutcome run(Algorithm algorithm, RunDefinition run, BooleanSupplier abandoned) {
    return Runner.run(
        new Catalog(List.of(algorithm), new BuiltInSuites().suites()), run, abandoned);
  }

  @Override
  public void close() {
    runner.close();
  }
}
