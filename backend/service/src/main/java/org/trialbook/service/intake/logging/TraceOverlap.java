package org.trialbook.service.intake.logging;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Trace;

/** Tells a batch that is sent again from one that contradicts the stored trace. */
final class TraceOverlap {
  private TraceOverlap() {}

  /**
   * The entries of the batch that follow the stored ones; bad input unless the others are stored.
   *
   * @param finished whether the stored best results were replaced by their running minimum
   */
  static Trace newPart(Trace stored, Trace batch, boolean finished) {
    if (stored.generations() == 0) {
      return batch;
    }
    if (!stored.series().keySet().equals(batch.series().keySet())) {
      throw new BadInputException(
          "Every batch needs the same series. The run has %s, and this batch %s."
              .formatted(stored.series().keySet(), batch.series().keySet()));
    }
    long last = stored.evaluations()[stored.generations() - 1];
    int entry = 0;
    for (; entry < batch.generations() && batch.evaluations()[entry] <= last; entry++) {
      requireStored(stored, batch, entry, finished);
    }
    return from(entry, batch);
  }

  private static void requireStored(Trace stored, Trace batch, int entry, boolean finished) {
    long evaluation = batch.evaluations()[entry];
    int place = Arrays.binarySearch(stored.evaluations(), evaluation);
    if (place < 0) {
      throw new BadInputException(
          "The run is already past evaluation "
              + evaluation
              + ". Send batches in order, or open it with 'restart'.");
    }
    batch
        .series()
        .forEach(
            (name, values) -> {
              double kept = Objects.requireNonNull(stored.series().get(name))[place];
              boolean isMinimum =
                  finished && name.equals(TraceBatch.BEST) && !Search.better(values[entry], kept);
              if (Double.compare(kept, values[entry]) != 0 && !isMinimum) {
                throw new BadInputException(
                    "The run already has another '%s' at evaluation %s. To begin an unfinished run anew, open it with 'restart'."
                        .formatted(name, evaluation));
              }
            });
  }

  private static Trace from(int first, Trace batch) {
    int end = batch.generations();
    Map<String, double[]> series = new LinkedHashMap<>();
    batch
        .series()
        .forEach((name, values) -> series.put(name, Arrays.copyOfRange(values, first, end)));
    return new Trace(Arrays.copyOfRange(batch.evaluations(), first, end), series, Curve.EMPTY);
  }
}
