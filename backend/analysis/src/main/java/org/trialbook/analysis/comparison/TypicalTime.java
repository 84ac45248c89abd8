package org.trialbook.analysis.comparison;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.data.Timing;

/**
 * The median CPU time of a cell's runs. Runs that may include the JVM's warm-up are left out,
 * unless there are no others.
 *
 * @param runs those that the median covers
 * @param warm false if they may include the warm-up
 * @param machines where Trialbook timed them; an empty name if that was not recorded
 * @param reported whether any of the times was taken by another program
 */
public record TypicalTime(
    double medianSeconds,
    double lowerQuartile,
    double upperQuartile,
    int runs,
    boolean warm,
    List<String> machines,
    boolean reported) {

  public TypicalTime {
    machines = List.copyOf(machines);
  }

  /** Of runs of which at least one tells its CPU time. */
  static TypicalTime of(List<RunRecord> runs) {
    List<RunRecord> timed = runs.stream().filter(run -> run.cpuSeconds() != null).toList();
    List<RunRecord> warm =
        timed.stream().filter(run -> run.timing() == null || run.timing().warm()).toList();
    List<RunRecord> used = warm.isEmpty() ? timed : warm;
    double[] seconds =
        used.stream().mapToDouble(run -> Objects.requireNonNull(run.cpuSeconds())).toArray();
    Ordering.Quartiles quartiles = new Ordering(false).quartiles(seconds);
    List<String> machines =
        used.stream()
            .flatMap(run -> Stream.ofNullable(run.timing()))
            .map(Timing::machine)
            .distinct()
            .sorted()
            .toList();
    boolean reported = used.stream().anyMatch(run -> run.timing() == null);
    return new TypicalTime(
        quartiles.median(),
        quartiles.lower(),
        quartiles.upper(),
        used.size(),
        !warm.isEmpty(),
        machines,
        reported);
  }
}
