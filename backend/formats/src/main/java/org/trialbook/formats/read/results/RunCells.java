package org.trialbook.formats.read.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.run.RunStatus;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Values;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.table.Column;
import org.trialbook.formats.read.table.ColumnRoles;

/** Reads a cell as one run's result, with what the rest of its row says of that run. */
final class RunCells {
  private final TableCells cells;
  private final Reading reading;
  private final ColumnRoles roles;
  private final Survey survey;
  private final boolean isWide;
  private final boolean countsFromZero;
  private final List<Column> detailColumns;
  private final int[] positions;
  private final @Nullable Values stated;
  private final String indicator;
  private final boolean errorsByDefault;
  private boolean maximize;

  RunCells(Recognised table, TableCells cells, Reading reading, Indicators indicators) {
    this.cells = cells;
    this.reading = reading;
    Layout layout = cells.layout();
    roles = cells.block().roles();
    survey = new Survey(cells);
    isWide = layout.isWide();
    Source run = layout.source(Fact.RUN);
    countsFromZero =
        survey.runsCountFromZero() || (run.isName() && table.family().countsFromZero(run));
    detailColumns = isWide ? List.of() : Remarks.unreadColumns(cells);
    positions =
        IntStream.range(0, layout.results().size())
            .filter(at -> layout.results().get(at).statistic() == Statistic.NONE)
            .toArray();
    stated = table.options().find(ReadOption.VALUES).orElse(null);
    Place place = table.found().place();
    boolean hasIndicators =
        roles.column(Role.INDICATOR).filter(column -> !cells.isPlaced(column)).isPresent();
    indicator = hasIndicators ? indicators.choose(place, survey.indicators(), reading) : "";
    settleDirection(place, indicators);
    errorsByDefault = isWide && !maximize && !survey.hasNegativeResult();
    if (stated == null
        && layout.results().get(0).quantity() == Quantity.UNSTATED
        && indicator.isEmpty()) {
      String reason =
          survey.hasNegativeResult() ? "some results are negative" : "the table does not say";
      reading.propose(
          ReadOption.VALUES, errorsByDefault ? Values.ERRORS : Values.OBJECTIVE, reason);
    }
  }

  Survey survey() {
    return survey;
  }

  boolean maximize() {
    return maximize;
  }

  /** The places of the results among the layout's columns. */
  int[] positions() {
    return positions;
  }

  /**
   * Whether the row is to be read, which one of another indicator is not. It may set the direction.
   */
  boolean admit(GridRow row) {
    if (!indicator.isEmpty()) {
      return Labels.required(row.place(), "indicator", roles.cell(row, Role.INDICATOR))
          .equalsIgnoreCase(indicator);
    }
    if (roles.has(Role.DIRECTION)) {
      maximize = reading.direction(row.place(), statesMaximum(row));
    }
    return true;
  }

  /** Hands on the cell's run. In a long table, one without a result has failed. */
  void add(Cell cell) {
    Place place = cell.row().place();
    if (isWide && isBlank(cell)) {
      reading.warn(place, "a cell without a number is left out.");
      return;
    }
    RunRecord run = run(cell).build();
    if (Double.isNaN(run.result()) && isBlank(cell) && run.status() == RunStatus.FINISHED) {
      reading.warn(place, "a run has no result, and counts as failed.");
      run = run.toBuilder().status(RunStatus.FAILED).build();
    }
    reading.add(place, run, details(cell.row()));
  }

  boolean isBlank(Cell cell) {
    return Numerals.isMissing(cells.text(cell))
        && (!hasPartner() || Numerals.isMissing(cells.text(cell.at(1))));
  }

  RunRecord.Builder run(Cell cell) {
    int number = cells.runNumber(cell);
    RunRecord.Builder run =
        cells.run(cell, indicator).repetition(number < 0 ? 0 : number + (countsFromZero ? 1 : 0));
    RunDetails details = new RunDetails(roles, cells.style(), cell.row());
    details.fill(run);
    if (isWide && !cells.layout().has(Fact.STEP) && !roles.has(Role.BUDGET)) {
      run.budget(roles.count(cell.row(), Role.EVALUATIONS, cells.style(), 0));
    }
    Cell result = resultOf(cell);
    run.isError(isError(result));
    if (!Numerals.isMissing(cells.text(result))) {
      double value = number(result);
      run.result(value).optimum(optimum(result, value));
    }
    return run;
  }

  /** The cell's result, or NaN. */
  double result(Cell cell) {
    return isBlank(cell) ? Double.NaN : number(resultOf(cell));
  }

  /** Of an error and an objective value, the error if the row has it. */
  private Cell resultOf(Cell cell) {
    if (!hasPartner()) {
      return cell;
    }
    Cell error = cell.at(cells.column(cell).quantity() == Quantity.ERROR ? 0 : 1);
    Cell value = cell.at(1 - error.position());
    return Numerals.isMissing(cells.text(error)) && !Numerals.isMissing(cells.text(value))
        ? value
        : error;
  }

  private @Nullable Double optimum(Cell result, double error) {
    if (!hasPartner() || cells.column(result).quantity() != Quantity.ERROR) {
      return null;
    }
    Cell value = result.at(1 - result.position());
    return Numerals.isMissing(cells.text(value)) ? null : RunDetails.optimum(number(value), error);
  }

  private boolean hasPartner() {
    return !isWide && cells.layout().results().size() == 2 && positions.length == 1;
  }

  private double number(Cell cell) {
    return cells.number(cell, cells.column(cell).quantity() == Quantity.ERROR ? "error" : "result");
  }

  private boolean isError(Cell cell) {
    if (stated != null) {
      return stated == Values.ERRORS;
    }
    Quantity quantity = cells.column(cell).quantity();
    return quantity == Quantity.ERROR || (quantity == Quantity.UNSTATED && errorsByDefault);
  }

  private void settleDirection(Place place, Indicators indicators) {
    if (!indicator.isEmpty()) {
      maximize = indicators.direction(place, indicator, reading);
    } else if (!roles.has(Role.DIRECTION)) {
      boolean errors =
          cells.layout().results().get(0).quantity() == Quantity.ERROR || stated == Values.ERRORS;
      maximize =
          errors
              ? reading.direction(place, false)
              : reading.proposeDirection(place, false, "the table does not say");
    }
  }

  private boolean statesMaximum(GridRow row) {
    String direction = roles.cell(row, Role.DIRECTION).toLowerCase(Locale.ROOT);
    if (!direction.isEmpty() && !direction.startsWith("min") && !direction.startsWith("max")) {
      throw row.place()
          .error("the direction " + Place.quote(direction) + " is not minimize or maximize.");
    }
    return direction.startsWith("max");
  }

  private Map<String, String> details(GridRow row) {
    if (detailColumns.isEmpty()) {
      return Map.of();
    }
    Map<String, String> details = new LinkedHashMap<>();
    detailColumns.forEach(column -> details.put(column.name().text(), row.cell(column.index())));
    return details;
  }
}
