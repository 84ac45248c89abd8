package org.trialbook.analysis.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.AcrossProblems;
import org.trialbook.analysis.comparison.BudgetCut;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Rankings;
import org.trialbook.core.BadInputException;

/** The tables of a comparison. */
public final class Tables {
  private Tables() {}

  /** The tables that this comparison has the data for, in the order of a paper. */
  public static List<TableKind> available(Comparison comparison) {
    return Arrays.stream(TableKind.values()).filter(kind -> has(comparison, kind)).toList();
  }

  /**
   * Builds a table.
   *
   * @throws BadInputException if the comparison lacks the data for it
   */
  public static Table build(Comparison comparison, TableKind kind, TableOptions options) {
    if (!has(comparison, kind)) {
      throw new BadInputException(
          "The table '"
              + kind
              + "' needs "
              + kind.requirement()
              + ". This comparison has the tables "
              + available(comparison).stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    TableBuilder table = collect(comparison, kind, options);
    BudgetCut cut = comparison.options().budget();
    if (cut != null) {
      table.note(cut.note());
    }
    if (table.mentions(Labels.QUOTED)) {
      new Labels(comparison).quotationNotes().forEach(table::note);
    }
    comparison.warningMessages().forEach(table::warning);
    return table.build(kind.toString(), options.digits());
  }

  private static TableBuilder collect(Comparison comparison, TableKind kind, TableOptions options) {
    return switch (kind) {
      case RESULTS -> new ResultsTable(comparison, options).table();
      case WILCOXON -> new SignedRankTables(comparison).wilcoxon();
      case BAYESIAN -> new SignedRankTables(comparison).bayesian();
      case RANKS -> new RankTables(comparison).friedman();
      case RANKS_ALIGNED -> new RankTables(comparison).aligned();
      case RANKS_QUADE -> new RankTables(comparison).quade();
      case PAIRWISE -> new RankTables(comparison).pairwise();
      case SUCCESS -> new CostTables(comparison).success();
      case TIMES -> new CostTables(comparison).times();
      case REPRODUCTION_SUMMARY -> new ReproductionTables(comparison).summary();
      case REPRODUCTION -> new ReproductionTables(comparison).cells();
      case STATISTICS -> new StatisticsTables(comparison).finalResults();
      case CHECKPOINTS -> new StatisticsTables(comparison).checkpoints();
    };
  }

  private static boolean has(Comparison comparison, TableKind kind) {
    AcrossProblems across = comparison.across();
    List<AcrossProblems.SignedRanks> tests = across == null ? List.of() : across.signedRanks();
    Rankings rankings = across == null ? null : across.rankings();
    return switch (kind) {
      case RESULTS, STATISTICS -> true;
      case WILCOXON -> !tests.isEmpty();
      case BAYESIAN -> tests.stream().anyMatch(test -> test.bayesian() != null);
      case RANKS, RANKS_ALIGNED, RANKS_QUADE -> rankings != null;
      case PAIRWISE -> rankings != null && !rankings.pairs().isEmpty();
      case SUCCESS -> anyCell(comparison, cell -> cell.success() != null);
      case TIMES -> anyCell(comparison, cell -> cell.time() != null);
      case CHECKPOINTS -> anyCell(comparison, cell -> cell.checkpoints().size() > 1);
      case REPRODUCTION, REPRODUCTION_SUMMARY -> !comparison.reproductions().isEmpty();
    };
  }

  private static boolean anyCell(Comparison comparison, Predicate<Cell> test) {
    return comparison.rows().stream().flatMap(row -> row.cells().stream()).anyMatch(test);
  }
}
