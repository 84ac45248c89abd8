package org.trialbook.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.input.FileNames;

/**
 * Lets runs count once that an input holds twice, as when each table is there as text and as a
 * workbook. A table's runs on a problem that an earlier table has are held back until the table
 * ends. They are copies if every result that both tables have is the same.
 */
final class Copies {
  private static final int MOST_HELD = 200_000;

  /** Two files may have been written with 6 digits and with all, or with 10 decimals. */
  private static final double RELATIVE_ROUNDING = 1e-5;

  private static final double ABSOLUTE_ROUNDING = 6e-11;

  private final ToIntFunction<Offer> taker;
  private final BiConsumer<Place, String> warnings;
  private final Map<List<Object>, Results> known = new HashMap<>();
  private final Map<Results, Integer> heldCounts = new HashMap<>();
  private final List<Held> held = new ArrayList<>();
  private int table;
  private boolean mayBeAverages;
  private String file = "";

  /** A run as a reader offers it. */
  record Offer(Place place, RunRecord run, Map<String, String> details) {}

  private record Held(Offer offer, Results earlier, int number) {
    boolean hasTwin() {
      return earlier.present.get(number);
    }

    boolean equalsTwin() {
      return hasTwin() && isSame(earlier.values[number], offer.run().result());
    }
  }

  /** The results of one algorithm on one problem, by repetition. */
  private static final class Results {
    private final int table;
    private final String file;
    private final boolean mayBeAverages;
    private final BitSet present = new BitSet(0);
    private double[] values = new double[2];

    Results(int table, String file, boolean mayBeAverages) {
      this.table = table;
      this.file = file;
      this.mayBeAverages = mayBeAverages;
    }

    void put(int repetition, double result) {
      if (repetition >= values.length) {
        values = Arrays.copyOf(values, repetition * 3 / 2 + 1);
      }
      values[repetition] = result;
      present.set(repetition);
    }

    boolean differAmongThemselves() {
      double first = values[present.nextSetBit(0)];
      return present.stream().anyMatch(repetition -> !isSame(first, values[repetition]));
    }
  }

  /** Takes what hands a run on and tells the repetition that it got. */
  Copies(ToIntFunction<Offer> taker, BiConsumer<Place, String> warnings) {
    this.taker = taker;
    this.warnings = warnings;
  }

  /**
   * Ends the table so far. If the next has one number a problem, that may be a mean of earlier
   * runs.
   */
  void startTable(boolean nextMayBeAverages) {
    settle();
    heldCounts.clear();
    table++;
    mayBeAverages = nextMayBeAverages;
    file = "";
  }

  void offer(Offer offer) {
    if (!file.isEmpty() && !file.equals(offer.place().file())) {
      startTable(mayBeAverages);
    }
    file = offer.place().file();
    RunRecord run = offer.run();
    Results results =
        known.computeIfAbsent(
            List.of(run.algorithm(), run.problem()),
            unused -> new Results(table, file, mayBeAverages));
    if (results.table == table) {
      take(offer, results);
    } else if (mayBeAverages && !results.mayBeAverages) {
      warnings.accept(
          Place.of(file),
          "results that lie beside runs of the same algorithm and problem may sum them up, and are left out.");
    } else {
      int count = heldCounts.merge(results, 1, Integer::sum);
      held.add(new Held(offer, results, run.repetition() > 0 ? run.repetition() : count));
      if (held.size() == MOST_HELD) {
        settle();
      }
    }
  }

  private void settle() {
    List<Held> twins = held.stream().filter(Held::hasTwin).toList();
    boolean areCopies =
        !twins.isEmpty()
            && twins.stream().allMatch(Held::equalsTwin)
            && twins.stream()
                .map(Held::earlier)
                .distinct()
                .anyMatch(
                    earlier -> earlier.differAmongThemselves() || isOtherEnding(earlier.file));
    if (areCopies) {
      warnings.accept(
          Place.of(file), "it repeats the results of another table, and they count once.");
      held.removeIf(Held::hasTwin);
    } else if (twins.stream()
        .anyMatch(
            twin -> twin.offer().run().repetition() == 0 && twin.offer().run().seed() == null)) {
      warnings.accept(
          Place.of(file),
          "another table has runs of the same algorithm on the same problem; all are pooled.");
    }
    held.forEach(one -> take(one.offer(), one.earlier()));
    held.clear();
  }

  private void take(Offer offer, Results results) {
    results.put(taker.applyAsInt(offer), offer.run().result());
  }

  /** Equal results that are all alike show little, unless the files differ only in their ending. */
  private boolean isOtherEnding(String other) {
    String own = FileNames.last(file.split(", sheet ")[0]);
    String others = FileNames.last(other.split(", sheet ")[0]);
    return !own.equals(others) && FileNames.stem(own).equals(FileNames.stem(others));
  }

  private static boolean isSame(double first, double second) {
    double allowed =
        RELATIVE_ROUNDING * Math.min(Math.abs(first), Math.abs(second)) + ABSOLUTE_ROUNDING;
    return Double.compare(first, second) == 0 || Math.abs(first - second) <= allowed;
  }
}
