package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.cec.CecCells;

/** A first pass over a long table, for what no single row can show. */
final class LongSurvey {
  private static final int MOST_INDICATORS = 100;
  private static final int FEWEST_UNNUMBERED_STEPS = 10;
  private static final List<Role> NUMBERS = List.of(Role.ERROR, Role.VALUE, Role.CPU_SECONDS);
  private static final List<Role> IDENTITY =
      List.of(
          Role.ALGORITHM,
          Role.SUITE,
          Role.FUNCTION,
          Role.INSTANCE,
          Role.DIMENSION,
          Role.REPETITION,
          Role.SEED,
          Role.INDICATOR);

  private final Header header;
  private final NumberStyle style;
  private final List<Integer> identity = new ArrayList<>();
  private final Set<String> indicators = new LinkedHashSet<>();
  private @Nullable GridRow previous;
  private boolean countsFromZero;
  private long risingSteps;
  private long otherRepeats;

  LongSurvey(Grid grid, Header header, List<Integer> furtherKeys, NumberStyle style) {
    this.header = header;
    this.style = style;
    IDENTITY.stream().filter(header::has).map(header::column).forEach(identity::add);
    identity.addAll(furtherKeys);
    grid.forEachRow(
        row -> {
          if (header.isData(row)) {
            observe(row);
          }
        });
  }

  private void observe(GridRow row) {
    NUMBERS.stream().filter(header::has).forEach(role -> style.observe(row, header.column(role)));
    countsFromZero = countsFromZero || runNumber(row) == 0;
    if (indicators.size() < MOST_INDICATORS && !header.cell(row, Role.INDICATOR).isEmpty()) {
      indicators.add(header.cell(row, Role.INDICATOR));
    }
    if (previous != null && header.has(Role.EVALUATIONS) && isSameRun(previous, row)) {
      boolean rising = evaluations(row) > evaluations(previous);
      risingSteps += rising ? 1 : 0;
      otherRepeats += rising ? 0 : 1;
    }
    previous = row;
  }

  private double evaluations(GridRow row) {
    return Numerals.withPoint(header.cell(row, Role.EVALUATIONS)).orElse(0);
  }

  /** Whether two rows agree in all that identifies a run. */
  boolean isSameRun(GridRow first, GridRow second) {
    for (int column : identity) {
      if (!first.cell(column).equals(second.cell(column))) {
        return false;
      }
    }
    return true;
  }

  /** Whether consecutive rows follow one run through rising evaluations. */
  boolean showsSteps() {
    boolean numbered =
        previous != null
            && !(header.cell(previous, Role.REPETITION) + header.cell(previous, Role.SEED))
                .isEmpty();
    return numbered
        ? risingSteps > otherRepeats
        : risingSteps >= FEWEST_UNNUMBERED_STEPS * (otherRepeats + 1);
  }

  /** The row's repetition, counted from 1; 0 if it gives none. */
  int repetition(GridRow row) {
    int number = runNumber(row);
    return number < 0 ? 0 : number + (countsFromZero ? 1 : 0);
  }

  private int runNumber(GridRow row) {
    String cell = header.cell(row, Role.REPETITION);
    double number = Numerals.withPoint(cell).orElse(-1);
    if (number < 0 && CecCells.isRunHeading(cell)) {
      number = Double.parseDouble(cell.replaceAll("\\D", ""));
    }
    return number >= 0 && number < 1e9 && number == Math.rint(number) ? (int) number : -1;
  }

  boolean isLast(GridRow row) {
    return previous != null && previous.place().equals(row.place());
  }

  Set<String> indicators() {
    return indicators;
  }
}
