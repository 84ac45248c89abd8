package org.trialbook.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Descriptives;
import org.trialbook.analysis.comparison.PairwiseResult;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;

/** A table for programs: one line of names, then lines of typed values at full precision. */
public record Records(List<String> names, List<List<Value>> lines) {
  private static final List<String> CELL_NAMES =
      List.of(
          "algorithm,suite,function,dimension,runs,mean,std,median,best,worst,p,verdict,adjusted_p,cohens_d,a12,omitted,quoted"
              .split(","));
  private static final Value NOTHING = new Nothing();

  /** One field. */
  public sealed interface Value {
    void writeTo(FieldWriter writer) throws IOException;
  }

  /** A format's way to write each kind of field. */
  public interface FieldWriter {
    void text(String text) throws IOException;

    void number(double value) throws IOException;

    void nothing() throws IOException;
  }

  /** Text, which must never be taken for a formula. */
  public record Text(String text) implements Value {
    @Override
    public void writeTo(FieldWriter writer) throws IOException {
      writer.text(text);
    }
  }

  /** A number, which may be NaN or infinite. */
  public record Numeric(double value) implements Value {
    @Override
    public void writeTo(FieldWriter writer) throws IOException {
      writer.number(value);
    }
  }

  /** A field that is not defined. */
  public record Nothing() implements Value {
    @Override
    public void writeTo(FieldWriter writer) throws IOException {
      writer.nothing();
    }
  }

  public Records {
    names = List.copyOf(names);
    lines = List.copyOf(lines);
  }

  /** A line for each cell of the comparison that has runs or a quoted figure. */
  public static Records ofCells(Comparison comparison) {
    List<List<Value>> lines = new ArrayList<>();
    for (Row row : comparison.rows()) {
      for (int column = 0; column < comparison.columns().size(); column++) {
        Cell cell = row.cells().get(column);
        if (cell.statistics() != null || cell.omitted() > 0) {
          lines.add(line(comparison.columns().get(column), row, cell));
        }
      }
    }
    return new Records(CELL_NAMES, lines);
  }

  /** A table's rows. Its headings become a first column, so that each line stands alone. */
  public static Records of(Table table) {
    boolean hasHeadings =
        table.rows().stream().anyMatch(row -> row.kind() == TableRow.Kind.HEADING);
    List<List<Value>> lines = new ArrayList<>();
    List<Value> heading = hasHeadings ? List.of(NOTHING) : List.of();
    for (TableRow row : table.rows()) {
      List<Value> values =
          Columns.unspanned(row).stream().map(cell -> value(cell, table.digits())).toList();
      if (row.kind() == TableRow.Kind.HEADING) {
        heading = values.subList(0, 1);
      } else {
        lines.add(Stream.concat(heading.stream(), values.stream()).toList());
      }
    }
    Stream<String> first = hasHeadings ? Stream.of("Section") : Stream.empty();
    return new Records(Stream.concat(first, Columns.titles(table).stream()).toList(), lines);
  }

  /** The same with one more column, whose first line holds the warnings. */
  public Records withWarnings(List<String> warnings) {
    List<List<Value>> longer = new ArrayList<>();
    for (List<Value> line : lines) {
      boolean holdsThem = longer.isEmpty() && !warnings.isEmpty();
      Value last = holdsThem ? new Text(PlainText.oneLine(String.join(" ", warnings))) : NOTHING;
      longer.add(Stream.concat(line.stream(), Stream.of(last)).toList());
    }
    return new Records(Stream.concat(names.stream(), Stream.of("warnings")).toList(), longer);
  }

  private static Value value(TableCell cell, int digits) {
    if (cell.isBlank()) {
      return NOTHING;
    }
    return cell.soleQuantity()
        .<Value>map(quantity -> new Numeric(quantity.value()))
        .orElseGet(() -> new Text(cell.fullText(digits)));
  }

  private static List<Value> identity(Column column, Row row) {
    boolean isNumbered = row.function().matches("0|[1-9]\\d{0,8}");
    List<Value> line = new ArrayList<>();
    line.add(new Text(column.label()));
    line.add(new Text(row.suite()));
    line.add(isNumbered ? new Numeric(Integer.parseInt(row.function())) : new Text(row.function()));
    line.add(row.dimension() == 0 ? NOTHING : new Numeric(row.dimension()));
    return line;
  }

  private static List<Value> line(Column column, Row row, Cell cell) {
    List<Value> line = identity(column, row);
    line.addAll(statistics(cell.statistics(), column.quoted()));
    line.addAll(test(cell.versus()));
    line.add(new Numeric(cell.omitted()));
    line.add(column.quoted() ? new Text(column.source()) : NOTHING);
    return line;
  }

  /** A NaN that runs produced is a value; one that stands for "not known" is not. */
  private static List<Value> statistics(@Nullable Descriptives sample, boolean quoted) {
    if (sample == null) {
      return List.of(new Numeric(0), NOTHING, NOTHING, NOTHING, NOTHING, NOTHING);
    }
    DoubleFunction<Value> measured = quoted ? Records::ifDefined : Numeric::new;
    return List.of(
        sample.runs() == 0 ? NOTHING : new Numeric(sample.runs()),
        new Numeric(sample.mean()),
        sample.runs() == 1 ? NOTHING : measured.apply(sample.deviation()),
        measured.apply(sample.median()),
        measured.apply(sample.best()),
        measured.apply(sample.worst()));
  }

  private static List<Value> test(@Nullable PairwiseResult versus) {
    if (versus == null) {
      return Collections.nCopies(5, NOTHING);
    }
    return List.of(
        ifDefined(versus.p()),
        versus.verdict() == null ? NOTHING : new Text(versus.verdict().toString()),
        ifDefined(versus.adjustedP()),
        ifDefined(versus.cohensD()),
        ifDefined(versus.a12()));
  }

  private static Value ifDefined(double value) {
    return Double.isNaN(value) ? NOTHING : new Numeric(value);
  }
}
