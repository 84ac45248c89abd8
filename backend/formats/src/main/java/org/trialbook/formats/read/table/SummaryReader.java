package org.trialbook.formats.read.table;

import java.util.concurrent.atomic.AtomicBoolean;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.Reading;

/** Reads a table with a row per algorithm and function that gives the mean, such as our own CSV. */
public final class SummaryReader {
  private SummaryReader() {}

  static boolean fits(Header header) {
    boolean perRun = header.has(Role.REPETITION) || header.has(Role.SEED) || header.has(Role.ERROR);
    boolean hasValue =
        header.has(Role.VALUE)
            && !header.row().cell(header.column(Role.VALUE)).equalsIgnoreCase("best");
    boolean named = header.has(Role.ALGORITHM) || header.has(Role.DEVIATION);
    return header.has(Role.FUNCTION)
        && header.has(Role.MEAN)
        && named
        && !perRun
        && !hasValue
        && !header.isRepeated(Role.MEAN);
  }

  public static void read(Table table, Header header, Reading reading) {
    NumberStyle style = reading.options().newNumberStyle();
    AtomicBoolean hasSigns = new AtomicBoolean();
    table.grid().forEachRow(style::observe);
    String soleAlgorithm = header.has(Role.ALGORITHM) ? "" : table.proposeAlgorithm(reading);
    int soleDimension = header.has(Role.DIMENSION) ? 0 : table.proposeDimension(reading);
    PublishedEntries entries = new PublishedEntries(table, reading);
    header.forEachData(
        table.grid(),
        reading,
        row -> {
          if (Labels.isTotal(row.cell(row.start()))) {
            reading.warn(row.place(), "a row of totals is left out.");
            return;
          }
          String mark = row.cell(header.column(Role.MARK));
          hasSigns.compareAndSet(false, mark.length() == 1);
          PublishedEntries.Figures figures =
              new PublishedEntries.Figures(
                  PublishedEntries.digits(row, header.column(Role.MEAN), style),
                  PublishedEntries.digits(row, header.column(Role.DEVIATION), style),
                  mark);
          int dimension = header.smallCount(row, Role.DIMENSION, style, soleDimension);
          ProblemKey problem =
              new ProblemKey(
                  header.cell(row, Role.SUITE), header.cell(row, Role.FUNCTION), 1, dimension);
          RunRecord template =
              RunRecord.builder(soleAlgorithm + row.cell(header.column(Role.ALGORITHM)), problem)
                  .budget(header.count(row, Role.BUDGET, style, 0))
                  .build();
          entries.add(row.place(), template, header.smallCount(row, Role.RUNS, style, 0), figures);
        });
    entries.finish(hasSigns.get());
  }
}
