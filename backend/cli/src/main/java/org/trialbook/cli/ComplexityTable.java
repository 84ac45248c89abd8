package org.trialbook.cli;

import java.util.List;
import java.util.stream.Stream;
import org.trialbook.analysis.table.Notation;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;
import org.trialbook.api.catalog.Measured;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.suites.complexity.Complexity;

/** The competitions' table of algorithm complexity: a row for each dimension. */
final class ComplexityTable {
  private static final int DIGITS = 3;

  private ComplexityTable() {}

  static Table of(Measured measured) {
    String function = ProblemKey.functionLabel(measured.dimensions().get(0).function());
    String caption =
        "Algorithm complexity of %s on %s %s"
            .formatted(measured.algorithm(), measured.suite(), function);
    List<TableCell> titles =
        Stream.of("D", "T0", "T1", "T2", "(T2 - T1) / T0").map(TableCell::text).toList();
    String note =
        "CPU seconds on "
            + measured.machine()
            + ". T0: the competition's arithmetic loop. T1: 200,000 evaluations."
            + " T2: the mean of five runs of 200,000 evaluations.";
    List<TableRow> header = List.of(new TableRow(TableRow.Kind.DATA, titles));
    List<TableRow> rows = measured.dimensions().stream().map(ComplexityTable::row).toList();
    return new Table("complexity", caption, header, rows, 1, DIGITS, "", List.of(note), List.of());
  }

  private static TableRow row(Complexity times) {
    return new TableRow(
        TableRow.Kind.DATA,
        List.of(
            TableCell.text(String.valueOf(times.dimension())),
            number(times.t0()),
            number(times.t1()),
            number(times.t2()),
            number(times.ratio())));
  }

  private static TableCell number(double value) {
    return TableCell.number(value, Notation.GENERAL);
  }
}
