package org.trialbook.cli.tryout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.plugin.JavaPlugins;
import org.trialbook.api.plugin.PluginJar;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.source.ProgramSpec;

/** The algorithms that a file offers for a tryout, and the suites that come with them. */
public final class Candidates implements AutoCloseable {
  private final List<Candidate> all = new ArrayList<>();
  private final List<Suite> suites = new ArrayList<>();
  private final Path builds;
  private final ProgramRunner runner;

  /** None yet. The environment chooses the programs' interpreters. */
  public Candidates(Map<String, String> environment) throws IOException {
    builds = Files.createTempDirectory("trialbook-try");
    runner = new ProgramRunner(builds, environment);
  }

  /**
   * Adds a program, or all that a Java plug-in declares.
   *
   * @param wrapper a command to start a program with; or nothing
   */
  public void add(ProgramSpec program, List<String> wrapper) throws IOException {
    Optional<Path> plugin = JavaPlugins.namedBy(program);
    if (plugin.isPresent()) {
      requireNoWrapper(wrapper);
      addPlugin(PluginJar.load(JavaPlugins.jarOf(plugin.get())));
    } else {
      addProgram(runner.load(program), wrapper);
    }
  }

  /** The one of this name, or all of them if it is null. */
  public List<Candidate> named(@Nullable String name) {
    return name == null
        ? List.copyOf(all)
        : List.of(Names.require("algorithm", name, all, each -> each.foreground().name()));
  }

  public List<Suite> suites() {
    return List.copyOf(suites);
  }

  @Override
  public void close() throws IOException {
    runner.close();
    PathUtils.deleteDirectory(builds);
  }

  private void addProgram(Program program, List<String> wrapper) {
    if (!program.manifest().loads()) {
      throw new Failure(program.manifest().failure());
    }
    all.add(
        new Candidate(
            runner.inForeground(program, wrapper, report -> {}),
            runner.inNewProcesses(program, report -> {})));
  }

  /** A plug-in that has only suites is tried with the built-in DE. */
  private void addPlugin(PluginJar jar) {
    List<Algorithm> algorithms =
        jar.algorithms().isEmpty() ? List.of(BuiltIn.catalog().algorithm("de")) : jar.algorithms();
    if (jar.algorithms().isEmpty() && jar.suites().isEmpty()) {
      throw new BadInputException("The plug-in declares no algorithm and no suite.");
    }
    algorithms.forEach(algorithm -> all.add(new Candidate(algorithm, algorithm)));
    suites.addAll(jar.suites());
  }

  private static void requireNoWrapper(List<String> wrapper) {
    if (!wrapper.isEmpty()) {
      throw new BadInputException(
          "A Java plug-in runs inside this command, so --under does not apply. For a debugger, set JAVA_OPTS=-agentlib:jdwp=transport=dt_socket,server=y,address=5005.");
    }
  }
}
