package org.trialbook.formats.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption.Rows;

/** Gives the runs of each algorithm and problem distinct numbers, at one bit a run. */
final class Repetitions {
  private static final int MOST_PAIRS = 1_000_000;
  private static final int LARGEST_GAP = 1_000;

  private final Map<Pair, Taken> taken = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private record Pair(
      String algorithm, String suite, String function, int instance, int dimension) {}

  private static final class Taken {
    private final String firstFile;
    private final BitSet numbers = new BitSet(0);
    private int firstFree = 1;

    Taken(String firstFile) {
      this.firstFile = firstFile;
    }

    int take(int wanted) {
      boolean usable = wanted > 0 && wanted <= firstFree + LARGEST_GAP && !numbers.get(wanted);
      int number = usable ? wanted : firstFree;
      numbers.set(number);
      firstFree = numbers.nextClearBit(firstFree);
      return number;
    }
  }

  /** The run's own number if it has a usable one, else the first that is free. */
  int assign(Place place, RunRecord run, Reading reading) {
    Taken numbers = taken.computeIfAbsent(pair(run), unused -> new Taken(place.file()));
    if (taken.size() > MOST_PAIRS) {
      throw place.error("the input is over the limit of 1,000,000 pairs of algorithm and problem.");
    }
    if (numbers.numbers.get(run.repetition())) {
      if (!numbers.firstFile.equals(place.file())) {
        reading.warn(
            place, "another file has runs with the same names and numbers; all are pooled.");
      } else if (!reading.options().is(ReadOption.ROWS, Rows.RUNS)) {
        throw place.error(repeated(run));
      }
    }
    return numbers.take(run.repetition());
  }

  /** Tells the description how many runs each algorithm has on each problem. */
  void countInto(Description description) {
    taken.forEach(
        (pair, numbers) ->
            description.add(
                new Description.Cell(
                    pair.algorithm(), pair.suite(), pair.function(), pair.dimension()),
                numbers.numbers.cardinality()));
  }

  private Pair pair(RunRecord run) {
    ProblemKey problem = run.problem();
    return new Pair(
        run.algorithm(),
        names.computeIfAbsent(problem.suite(), name -> name),
        names.computeIfAbsent(problem.function(), name -> name),
        problem.instance(),
        problem.dimension());
  }

  private static String repeated(RunRecord run) {
    return "this run of "
        + Place.quote(run.algorithm())
        + " on "
        + ProblemKey.functionLabel(run.problem().function())
        + " appears twice. If another column tells the two apart, name it in the option"
        + " variant-columns or key-columns; to keep both as runs, set the option rows to runs.";
  }
}
