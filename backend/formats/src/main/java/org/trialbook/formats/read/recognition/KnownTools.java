package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Values;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** The layouts of other libraries' files, as the options that a user could have given. */
final class KnownTools {
  private static final Set<String> NEVERGRAD_OUTPUTS =
      Set.of(
          "loss",
          "elapsed_budget",
          "elapsed_time",
          "pseudotime",
          "error",
          "seed",
          "optimizer_name",
          "session",
          "dimension");

  private KnownTools() {}

  /** The user's options, with a known tool's layout wherever they give none. */
  static ReadOptions complete(FoundTable found, Block block, ReadOptions user) {
    ReadOptions tool = layout(found, block);
    boolean hasOwn =
        Stream.of(Fact.values()).anyMatch(fact -> user.find(fact.option()).isPresent());
    ReadOptions base =
        hasOwn
            ? ReadOptions.NONE.with(ReadOption.VALUES, tool.find(ReadOption.VALUES).orElse(null))
            : tool;
    return base.withParameters(user.toParameters());
  }

  private static ReadOptions layout(FoundTable found, Block block) {
    ReadOptions objective = ReadOptions.NONE.with(ReadOption.VALUES, Values.OBJECTIVE);
    if (has(block, "optimizer_name", "loss", "elapsed_budget")) {
      return nevergrad(block);
    }
    if (has(block, "n_gen", "n_eval", "f_min")) {
      return ReadOptions.NONE
          .with(ReadOption.VALUE_COLUMN, has(block, "f_gap") ? "f_gap" : "f_min")
          .with(ReadOption.STEP_FROM, "column:n_eval");
    }
    if (block.listsRuns()) {
      return objective.with(ReadOption.ALGORITHM_FROM, "header");
    }
    boolean evoloPy = has(block, "Optimizer", "objfname");
    return evoloPy ? objective : mealpy(found, block, objective);
  }

  private static ReadOptions mealpy(FoundTable found, Block block, ReadOptions objective) {
    String file = found.name(Source.FILE);
    boolean unlabelled =
        block.columns().stream()
            .allMatch(column -> column.holdsFigures() && block.roles().of(column).isEmpty());
    boolean namesAlgorithms =
        block.columns().stream().anyMatch(column -> column.name().has(Meaning.ALGORITHM));
    if (file.endsWith("_best_fit")
        && unlabelled
        && !block.headings().isEmpty()
        && !namesAlgorithms
        && !has(block, "trial_1")) {
      return objective
          .with(ReadOption.ALGORITHM_FROM, "file")
          .with(ReadOption.FUNCTION_FROM, "header")
          .with(ReadOption.RUN_FROM, "rows");
    }
    if (file.endsWith("_convergence") && unlabelled && has(block, "trial_1")) {
      return objective.with(ReadOption.FUNCTION_FROM, "file").with(ReadOption.STEP_FROM, "rows");
    }
    return ReadOptions.NONE;
  }

  /** Every other column describes the experiment, and those that differ tell its problems apart. */
  private static ReadOptions nevergrad(Block block) {
    String function =
        Stream.of("name", "function_name", "function_class")
            .filter(name -> has(block, name))
            .findFirst()
            .orElse("");
    List<Column> problem =
        new ArrayList<>(
            Stream.of(function, "dimension").flatMap(name -> block.find(name).stream()).toList());
    List<String> keys = new ArrayList<>();
    for (Column column : block.columns()) {
      int problems = Series.groups(block, problem).size();
      problem.add(column);
      if (!NEVERGRAD_OUTPUTS.contains(column.heading())
          && !column.heading().isEmpty()
          && Series.groups(block, problem).size() > problems) {
        keys.add(block.nameOf(column));
      } else {
        problem.remove(problem.size() - 1);
      }
    }
    return ReadOptions.NONE
        .with(ReadOption.VALUE_COLUMN, "loss")
        .with(ReadOption.ROWS, ReadOption.Rows.RUNS)
        .with(ReadOption.STATISTIC_FROM, Source.NONE.toString())
        .with(ReadOption.FUNCTION_FROM, function.isEmpty() ? null : "column:" + function)
        .with(ReadOption.KEY_COLUMNS, keys.isEmpty() ? null : keys);
  }

  private static boolean has(Block block, String... headings) {
    return Stream.of(headings).allMatch(heading -> block.find(heading).isPresent());
  }
}
