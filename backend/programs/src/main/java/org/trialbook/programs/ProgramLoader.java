package org.trialbook.programs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.Box;
import org.trialbook.programs.DeclaredParameter.Kind;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.EntryPoint;
import org.trialbook.programs.source.LocalSource;
import org.trialbook.programs.source.ProgramSpec;

/**
 * Takes a snapshot of a program, and runs it up to its first evaluation to learn its parameters.
 */
final class ProgramLoader {
  private static final Box BOX = Box.cube(10, -100, 100);
  private static final long BUDGET = 100_000;
  private static final int MOST_PARAMETERS = 200;

  private final ProgramSpec spec;
  private final LocalSource source;
  private final EntryPoint entry;
  private final Map<String, DeclaredParameter> declared = new LinkedHashMap<>();
  private String interpreter = "";

  ProgramLoader(ProgramSpec spec) {
    this.spec = spec;
    source = LocalSource.read(spec);
    entry = source.snapshot().entry();
  }

  /** See {@link ProgramRunner#load(ProgramSpec, Collection)}. */
  Program load(Interpreters interpreters, HostPool pool, Collection<String> givenNames) {
    try {
      interpreter = interpreters.find(entry.language(), "");
    } catch (ProgramFailure missing) {
      return failed(cannotStart(missing.getMessage() + "."), givenNames);
    }
    DryRun run = new DryRun(BOX, BUDGET, 0, this::declare, () -> false);
    Program bare = program(Map.of(), List.of(), Map.of(), "");
    Ending ending = pool.serveOnNew(bare, run, Launcher.Mode.DESCRIBE, List.of());
    if (ending.kind() == Ending.Kind.NOT_STARTED) {
      return failed(ending.explain(cannotStart(ending.problem())), givenNames);
    }
    declared.keySet().forEach(this::requireUsable);
    Map<String, String> software = new LinkedHashMap<>(ending.report().software());
    Stream<String> modules = software.keySet().stream().filter(name -> name.startsWith("/"));
    Map<String, String> outside =
        OutsideFiles.hashes(Stream.concat(modules, source.outside().stream().map(Path::toString)));
    software.keySet().removeAll(outside.keySet());
    return program(outside, new ArrayList<>(declared.values()), software, "");
  }

  private String declare(DeclaredParameter asked) {
    if (!entry.arguments().isEmpty()) {
      return new MatlabCall(30, 100, false, "rows", "").answer(asked);
    }
    if (declared.size() == MOST_PARAMETERS) {
      throw new ProgramFailure("it has more than " + MOST_PARAMETERS + " parameters");
    }
    declared.putIfAbsent(asked.name(), asked);
    return asked.defaultValue();
  }

  private void requireUsable(String name) {
    if (ProgramParameters.isReserved(name) || name.isBlank()) {
      throw new BadInputException(
          "%s has a parameter '%s', which a spec cannot set, since the name means something else"
                  .formatted(entry.file(), name)
              + " there. Rename the parameter.");
    }
  }

  private String cannotStart(String problem) {
    return entry.file() + " cannot be started: " + problem;
  }

  private Program failed(String failure, Collection<String> givenNames) {
    List<DeclaredParameter> parameters =
        givenNames.stream()
            .distinct()
            .filter(name -> !ProgramParameters.isReserved(name))
            .map(name -> new DeclaredParameter(name, Kind.TEXT, ""))
            .toList();
    return program(Map.of(), parameters, Map.of(), failure);
  }

  private Program program(
      Map<String, String> outside,
      List<DeclaredParameter> parameters,
      Map<String, String> software,
      String failure) {
    Manifest manifest =
        new Manifest(
            entry,
            source.snapshot().paths(),
            source.snapshot().sha256(),
            outside,
            parameters,
            software,
            failure,
            interpreter,
            spec.timeout().toMillis() / 1000.0);
    return new Program(manifest, source::snapshot, source.top());
  }
}
