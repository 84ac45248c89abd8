package org.trialbook.formats.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Decimals;
import org.trialbook.core.run.RunStatus;
import org.trialbook.testing.Prerequisites;

/** Sums a reading up cell by cell, so that a test can state all of it in a line. */
abstract class LayoutFixture extends ReadingFixture {
  static Path resource(String name) {
    return Prerequisites.repository()
        .resolve("backend/formats/src/test/resources/layouts")
        .resolve(name);
  }

  /**
   * "Heron 1 D10 = 2 x3" for three finished runs with the mean 2, and "Heron 1 = 2 ± 0.5" for a
   * published mean.
   */
  static List<String> cells(Read read) {
    Map<String, DoubleSummaryStatistics> results = new LinkedHashMap<>();
    for (RunRecord run : read.runs()) {
      if (run.status() == RunStatus.FINISHED) {
        String cell = cell(run.algorithm(), run.problem().function(), run.problem().dimension());
        results.computeIfAbsent(cell, unused -> new DoubleSummaryStatistics()).accept(run.result());
      }
    }
    List<String> cells = new ArrayList<>();
    results.forEach(
        (cell, runs) -> cells.add(cell + number(runs.getAverage()) + " x" + runs.getCount()));
    read.findings().publishedTables().stream()
        .flatMap(table -> table.entries().stream())
        .map(
            entry ->
                cell(entry.algorithm(), entry.function(), entry.dimension())
                    + number(entry.meanValue())
                    + (entry.deviation().isEmpty() ? "" : " ± " + number(entry.deviationValue())))
        .forEach(cells::add);
    return cells;
  }

  static String[] listed(String cells) {
    return cells.strip().split(";\\s*");
  }

  /** Writes files that lines such as "--- Heron/F1.csv" introduce, and gives their folder. */
  Path writeFiles(String files) {
    for (String file : files.substring("--- ".length()).split("(?m)^--- ")) {
      String[] nameAndText = file.split("\n", 2);
      write("input/" + nameAndText[0], nameAndText[1]);
    }
    return folder.resolve("input");
  }

  private static String cell(String algorithm, String function, int dimension) {
    return algorithm + " " + function + (dimension > 0 ? " D" + dimension : "") + " = ";
  }

  private static String number(double value) {
    return Decimals.exact(Double.parseDouble(String.format(Locale.ROOT, "%.5e", value)));
  }
}
