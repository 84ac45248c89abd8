package org.trialbook.api.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.analysis.data.WholeNumbers;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.ProtocolInfo;
import org.trialbook.api.spec.CampaignSpec.PlannedProblem;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/** Reads the {@code problems} of a spec, with its {@code runs} and {@code budget}. */
final class ProblemsReader {
  static final List<String> FIELDS = List.of("suite", "functions", "dimensions", "instances");

  private final Catalog catalog;
  private final Limits limits;
  private final SpecNode root;
  private final Map<ProblemKey, PlannedProblem> planned = new LinkedHashMap<>();

  ProblemsReader(Catalog catalog, Limits limits, SpecNode root) {
    this.catalog = catalog;
    this.limits = limits;
    this.root = root;
  }

  List<PlannedProblem> read() {
    root.require("problems").atLeastOneItem().forEach(this::readGroup);
    return List.copyOf(planned.values());
  }

  private void readGroup(SpecNode group) {
    if (group.isMapping()) {
      group.fields(FIELDS);
    }
    Suite suite = group.named("suite").as(this::availableSuite);
    Optional<List<String>> named = namedFunctions(group, suite);
    List<Integer> instances =
        group.option("instances").map(this::numbers).orElse(suite.protocol().instances());
    Optional<List<Integer>> dimensions = group.option("dimensions").map(this::numbers);
    for (String name : named.orElseGet(() -> standardFunctions(suite))) {
      SuiteFunction function = suite.function(name);
      for (int dimension : dimensions.orElseGet(() -> ProtocolInfo.dimensionsOf(suite, function))) {
        if (suite.leavesOut(function, dimension) && named.isEmpty()) {
          continue;
        }
        group
            .option("dimensions")
            .orElse(group)
            .checking(() -> checkedDimension(suite, function, dimension));
        SpecNode place = group.option("instances").orElse(group);
        instances.forEach(
            instance ->
                plan(suite, place.checking(() -> suite.problem(name, instance, dimension))));
        Selections.requireWithinLimit(group, planned.size(), limits);
      }
    }
  }

  private Suite availableSuite(String name) {
    Suite suite = catalog.suite(name);
    if (suite.unavailable().isPresent()) {
      throw new BadInputException(suite.unavailable().get());
    }
    return suite;
  }

  /** The names as they are written, since one such as "F2 (111)" also says which instance it is. */
  private Optional<List<String>> namedFunctions(SpecNode group, Suite suite) {
    return group
        .option("functions")
        .filter(node -> node.isList() || !node.text().equalsIgnoreCase("all"))
        .map(node -> Selections.read(node, limits, name -> checkedName(suite, name)));
  }

  private static String checkedName(Suite suite, String name) {
    String id = suite.function(name).id();
    return suite.poolsInstances() ? id : name;
  }

  private static List<String> standardFunctions(Suite suite) {
    return suite.functions().stream()
        .filter(SuiteFunction::standard)
        .map(SuiteFunction::id)
        .toList();
  }

  private List<Integer> numbers(SpecNode list) {
    return Selections.read(list, limits, text -> (int) Counts.parse(text, 1, Integer.MAX_VALUE));
  }

  private ProblemKey checkedDimension(Suite suite, SuiteFunction function, int dimension) {
    limits.checkDimension(dimension);
    return suite.problem(function.id(), 1, dimension);
  }

  private void plan(Suite suite, ProblemKey key) {
    Protocol protocol = suite.protocol();
    int runs =
        root.find("runs").map(node -> node.as(text -> runs(text, limits))).orElse(protocol.runs());
    long budget =
        root.find("budget")
            .map(node -> node.as(text -> Budget.parse(text).evaluations(key.dimension(), limits)))
            .orElseGet(() -> protocolBudget(protocol, key.dimension()));
    planned.put(key, new PlannedProblem(key, suite.version(), runs, budget));
  }

  private long protocolBudget(Protocol protocol, int dimension) {
    return root.checking(
        () ->
            new Budget(protocol.budget().applyAsLong(dimension), false)
                .evaluations(dimension, limits));
  }

  static int runs(String text, Limits limits) {
    long runs = WholeNumbers.tryParse(text).orElse(0);
    if (runs > limits.runs()) {
      throw new BadInputException(
          runs
              + " runs are over the limit of "
              + limits.runs()
              + " a campaign (trialbook.limits.runs).");
    }
    return (int) Counts.parse(text, 1, limits.runs());
  }
}
