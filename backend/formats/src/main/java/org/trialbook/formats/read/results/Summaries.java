package org.trialbook.formats.read.results;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Decimals;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Column;
import org.trialbook.formats.read.table.ColumnRoles;
import org.trialbook.formats.read.table.Figures;

/** Gathers means and deviations, from one table or several, into a published table. */
final class Summaries {
  private static final int MOST_CELLS = 100_000;
  private static final double ROUNDING = 0.01;

  private final Place source;
  private final Reading reading;
  private final PublishedEntries entries;
  private final Map<List<Object>, Summary> summaries = new LinkedHashMap<>();

  /** One algorithm's statistics on one problem. */
  private static final class Summary {
    private final Place place;
    private final long step;
    private final Map<Statistic, String> digits = new EnumMap<>(Statistic.class);
    private RunRecord template;
    private int runs;
    private String mark = "";

    Summary(Place place, RunRecord template, long step) {
      this.place = place;
      this.template = template;
      this.step = step;
    }

    double value(Statistic statistic) {
      return Decimals.parse(digits.getOrDefault(statistic, "")).orElse(Double.NaN);
    }
  }

  Summaries(String name, Place source, Reading reading) {
    this.source = source;
    this.reading = reading;
    entries = new PublishedEntries(name, source, reading);
  }

  /** Shows the table's number style all the numbers of a row, before any is read. */
  static void observe(TableCells cells, Cell first) {
    for (int position = 0; position < cells.layout().results().size(); position++) {
      int column = cells.column(first.at(position)).index();
      Optional<Figures> figures = Figures.of(first.row().cell(column));
      for (String number :
          figures.map(both -> List.of(both.number(), both.deviation())).orElse(List.of())) {
        cells.style().observe(TableCells.withCell(first.row(), column, number), column);
      }
    }
  }

  void addRow(TableCells cells, Cell first) {
    for (int position = 0; position < cells.layout().results().size(); position++) {
      Cell cell = first.at(position);
      Statistic statistic = cells.locator().statistic(cell);
      if (statistic != Statistic.NONE && statistic != Statistic.OTHER) {
        add(cells, cell, statistic);
      }
    }
  }

  void finish() {
    if (summaries.values().stream()
        .noneMatch(summary -> summary.digits.containsKey(Statistic.MEAN))) {
      throw source.error(
          "it holds statistics, but no means. To read one of them as the result, set the option value-column, or ignore-tables.");
    }
    checkOrder();
    for (Summary summary : summaries.values()) {
      PublishedEntries.Digits digits =
          new PublishedEntries.Digits(
              summary.digits.getOrDefault(Statistic.MEAN, ""),
              summary.digits.getOrDefault(Statistic.DEVIATION, ""),
              summary.mark);
      entries.add(summary.place, summary.template, summary.runs, digits);
    }
    entries.finish(summaries.values().stream().anyMatch(summary -> summary.mark.length() == 1));
  }

  private void add(TableCells cells, Cell cell, Statistic statistic) {
    GridRow row = cell.row();
    ColumnRoles roles = cells.block().roles();
    long evaluations = roles.count(row, Role.EVALUATIONS, cells.style(), 0);
    RunRecord template =
        cells
            .run(cell, "")
            .isError(cells.column(cell).quantity() != Quantity.VALUE)
            .budget(roles.count(row, Role.BUDGET, cells.style(), evaluations))
            .build();
    long step = cells.layout().has(Fact.STEP) ? cells.step(cell) : 0;
    List<Object> key =
        List.of(template.algorithm(), reading.problem(row.place(), template.problem()));
    Summary summary =
        summaries.compute(
            key,
            (unused, known) ->
                known == null || known.step < step
                    ? new Summary(row.place(), template, step)
                    : known);
    if (summaries.size() > MOST_CELLS) {
      throw row.place().error("the table is over the limit of 100,000 means.");
    }
    if (summary.step > step) {
      return;
    }
    String text = cells.text(cell);
    Figures figures =
        Figures.of(text.replaceFirst("^(?:± ?|\\((?=.*\\)$))(.*?)\\)?$", "$1"))
            .orElse(new Figures(text, "", ""));
    put(summary, statistic, digits(cells, cell, figures.number()), row.place());
    if (statistic == Statistic.MEAN) {
      summary.template = template;
      summary.runs =
          TableCells.small(cell, "number of runs", roles.count(row, Role.RUNS, cells.style(), 0));
      if (!figures.deviation().isEmpty()
          && cells.block().column(cells.column(cell).index()).hasDeviations()) {
        put(summary, Statistic.DEVIATION, digits(cells, cell, figures.deviation()), row.place());
      }
    }
    String mark = figures.mark().isEmpty() ? markBeside(cells, cell) : figures.mark();
    summary.mark = mark.isEmpty() ? summary.mark : mark;
  }

  private static String digits(TableCells cells, Cell cell, String number) {
    int column = cells.column(cell).index();
    if (Numerals.isMissing(number)) {
      return "";
    }
    return PublishedEntries.digits(
        TableCells.withCell(cell.row(), column, number), column, cells.style());
  }

  private void put(Summary summary, Statistic statistic, String digits, Place place) {
    String earlier = summary.digits.putIfAbsent(statistic, digits);
    if (earlier == null) {
      return;
    }
    if (!Decimals.parse(earlier).equals(Decimals.parse(digits))) {
      String algorithm = Place.quote(summary.template.algorithm());
      String function = Place.quote(summary.template.problem().function());
      throw place.error(
          "the %s of %s on %s appears twice. If a column tells the two apart, name it in the option key-columns or variant-columns."
              .formatted(statistic, algorithm, function));
    }
    reading.warn(place, "a figure that appears twice counts once.");
  }

  private static String markBeside(TableCells cells, Cell cell) {
    int next = cells.column(cell).index() + 1;
    Optional<Column> marks =
        cells.layout().isWide()
            ? cells.block().columns().stream()
                .filter(column -> column.index() == next && column.holdsMarks())
                .findFirst()
            : cells.block().roles().column(Role.MARK);
    return marks.map(column -> cell.row().cell(column.index())).orElse("");
  }

  /** A mean lies between the best and the worst result, or else a column is not what it seems. */
  private void checkOrder() {
    List<Summary> checked =
        summaries.values().stream()
            .filter(
                one ->
                    one.digits.containsKey(Statistic.BEST)
                        || one.digits.containsKey(Statistic.WORST))
            .toList();
    List<Summary> wrong =
        checked.stream()
            .filter(
                one ->
                    exceeds(one.value(Statistic.BEST), one.value(Statistic.MEAN))
                        || exceeds(one.value(Statistic.MEAN), one.value(Statistic.WORST)))
            .toList();
    if (wrong.size() > 1 && wrong.size() * 2 > checked.size()) {
      throw wrong
          .get(0)
          .place
          .error(
              "most means do not lie between a lower best and a higher worst result, so the table is"
                  + " maximised or a heading is wrong. To read it even so, name the means in the"
                  + " option mean-column.");
    }
    wrong.forEach(
        one ->
            reading.warn(one.place, "a mean does not lie between the best and the worst result."));
  }

  private static boolean exceeds(double lower, double upper) {
    return lower - upper > ROUNDING * Math.max(Math.abs(lower), Math.abs(upper));
  }
}
