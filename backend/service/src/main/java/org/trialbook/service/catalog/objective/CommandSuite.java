package org.trialbook.service.catalog.objective;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trialbook.api.spec.ObjectiveSpec;
import org.trialbook.core.Decimals;
import org.trialbook.core.Names;
import org.trialbook.core.Sha256;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/** The functions of an objective command, as a suite. */
public final class CommandSuite implements Suite {
  private static final int HASH_DIGITS = 12;
  private static final double SUCCESS_ERROR = 1e-8;

  private final ObjectiveSpec spec;
  private final Path folder;
  private final String version;

  /** A suite whose command starts in this folder. */
  public CommandSuite(ObjectiveSpec spec, Path folder) {
    this.spec = spec;
    this.folder = folder;
    version = spec.version() + "+" + hashOfFunctions(spec).substring(0, HASH_DIGITS);
  }

  /** The command and the time-out are no part of it, so failed runs can be retried once mended. */
  private static String hashOfFunctions(ObjectiveSpec spec) {
    Sha256 hash = new Sha256();
    for (ObjectiveSpec.Objective function : spec.functions()) {
      Box box = function.box(function.dimensions().least());
      hash.add(function.name()).add(box.lower()).add(box.upper());
      hash.add(function.optimum() == null ? "" : Decimals.exact(function.optimum()));
    }
    return hash.hex();
  }

  @Override
  public String name() {
    return spec.name();
  }

  @Override
  public String title() {
    return spec.title();
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public List<SuiteFunction> functions() {
    return spec.functions().stream().map(CommandSuite::describe).toList();
  }

  @Override
  public Protocol protocol() {
    List<Dimensions> distinct =
        spec.functions().stream().map(ObjectiveSpec.Objective::dimensions).distinct().toList();
    List<Integer> shared = distinct.size() == 1 ? distinct.get(0).listed() : List.of();
    return Protocol.usual(shared.toArray(Integer[]::new));
  }

  @Override
  public String notes() {
    return "An outside command computes the values, so runs are neither reused nor replayed.";
  }

  @Override
  public boolean reproducible() {
    return false;
  }

  @Override
  public Problem create(ProblemKey key, Noise noise) {
    ObjectiveSpec.Objective function =
        Names.require("function", key.function(), spec.functions(), CommandSuite::idOf);
    Map<String, String> variables =
        Map.of(
            "TRIALBOOK_FUNCTION",
            function.name(),
            "TRIALBOOK_DIMENSION",
            String.valueOf(key.dimension()));
    return new CommandProblem(
        function.box(key.dimension()),
        function.optimum(),
        () -> Conversation.start(spec, folder, variables));
  }

  private static SuiteFunction describe(ObjectiveSpec.Objective function) {
    double successError = function.optimum() == null ? Double.NaN : SUCCESS_ERROR;
    return new SuiteFunction(
        idOf(function), function.name(), "", function.dimensions(), successError, true, List.of());
  }

  private static String idOf(ObjectiveSpec.Objective function) {
    return ProblemKey.plainFunction(function.name());
  }
}
