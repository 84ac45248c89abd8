package org.trialbook.analysis.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.BudgetCut;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.table.Labels;
import org.trialbook.analysis.table.MeanRank;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.problem.ProblemKey;

/**
 * What a figure is drawn of.
 *
 * @param rows the problems that were asked for
 */
record FigureData(Comparison comparison, List<Row> rows, Labels labels, Palette palette) {
  /** More lines than this cannot be told apart, so only the best algorithms are drawn. */
  private static final int MOST_LINES = 16;

  private static final int LINES_OF_MANY = 8;

  static FigureData of(Comparison comparison, @Nullable String problem) {
    List<Row> rows =
        comparison.rows().stream()
            .filter(row -> problem == null || answersTo(row, problem))
            .toList();
    if (problem != null && rows.isEmpty()) {
      List<String> known = comparison.rows().stream().map(Row::functionLabel).distinct().toList();
      throw new BadInputException(Names.unknown("problem", problem, known));
    }
    return new FigureData(comparison, rows, new Labels(comparison), Figures.palette(comparison));
  }

  private static boolean answersTo(Row row, String problem) {
    if (row.function().equalsIgnoreCase(ProblemKey.plainFunction(problem))) {
      return true;
    }
    String withLabel = row.suite() + "/" + row.functionLabel() + "/" + row.dimension();
    return Stream.of(Figures.problemKey(row), withLabel)
        .anyMatch(problem.strip()::equalsIgnoreCase);
  }

  LineStyle look(int column) {
    return palette.look(comparison.columns().get(column).label());
  }

  double meanRank(int column) {
    return MeanRank.of(comparison, column);
  }

  List<Integer> columnsWith(Predicate<Cell> test) {
    return IntStream.range(0, comparison.columns().size())
        .filter(column -> rows.stream().anyMatch(row -> test.test(row.cells().get(column))))
        .boxed()
        .toList();
  }

  /** All of these columns if they are few; else the reference and the best ranked. */
  List<Integer> legible(List<Integer> columns) {
    if (columns.size() <= MOST_LINES) {
      return columns;
    }
    return columns.stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(column -> column != comparison.reference())
                .thenComparingDouble(this::meanRank))
        .limit(LINES_OF_MANY)
        .sorted()
        .toList();
  }

  /** Says so if {@link #legible} leaves columns out. */
  String omitted(List<Integer> columns) {
    if (columns.size() <= MOST_LINES) {
      return "";
    }
    return LINES_OF_MANY
        + " of "
        + columns.size()
        + " algorithms: the reference and the best ranked.";
  }

  /** A panel's title: with the function's name where there is room for it. */
  String title(Row row) {
    boolean hasRoom = rows.size() <= 4 && !row.functionName().isEmpty();
    return hasRoom ? labels.problem(row) + ": " + row.functionName() : labels.problem(row);
  }

  /** Such as " on CEC2005 (D = 30)", or the one problem; then the budget, if results are cut. */
  String scope() {
    String problems = rows.size() == 1 ? " on " + rows.get(0).label() : labels.scope();
    BudgetCut cut = comparison.options().budget();
    return cut == null ? problems : problems + " at a budget of " + cut;
  }

  /** Explains the floor if any of these axes has one. */
  static String floorNote(Stream<Axis> axes) {
    return axes.anyMatch(axis -> axis.floor() != null)
        ? " Values of exactly 0 lie on the line marked 0, below a break in the logarithmic axis."
        : "";
  }

  /** Such as "Error", for an axis. */
  String quantity() {
    return Labels.capitalised(Labels.quantity(rows));
  }
}
