package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.Trace;

/**
 * A line of a bundle. This is a stored format: add to it, and never rename.
 *
 * @param evaluations those spent at the end of each generation
 * @param series a value per generation under each name
 */
record BundledRun(
    RunFacts run,
    Provenance provenance,
    long[] evaluations,
    Map<String, double[]> series,
    Steps improvements,
    Steps summary,
    double[] bestPoint) {

  /** The key, among a copy's details, of its fingerprint in the lab that made it. */
  static final String ORIGINAL_FINGERPRINT = "trialbook.fingerprint";

  /**
   * How a run came to be.
   *
   * @param details what its file said, if it was imported
   */
  record Provenance(
      @JsonSetter(nulls = Nulls.SET) @Nullable Instant finishedAt,
      @JsonSetter(nulls = Nulls.SET) @Nullable Double cpuSeconds,
      String release,
      String jvm,
      String host,
      String failure,
      Map<String, String> details) {}

  /** The best result from each of these evaluations on. */
  record Steps(long[] evaluations, double[] best) {
    Curve toCurve() {
      return new Curve(evaluations, best);
    }
  }

  Trace trace() {
    return new Trace(evaluations, series, improvements.toCurve());
  }

  /** What contradicts itself in this run of that configuration, if anything does. */
  Optional<String> flaw(Configuration configuration) {
    if (!hasEvenLengths()) {
      return Optional.of("has series of unequal length");
    }
    boolean computed = Origin.parse(run.origin()) == Origin.COMPUTED;
    if (computed && !matchesFingerprint(configuration)) {
      return Optional.of("does not match its fingerprint");
    }
    if (run.finished() && !trace().digest().equals(run.traceSha256())) {
      return Optional.of("does not match its trace digest");
    }
    if (run.finished() && !hasResultOfTrace(computed)) {
      return Optional.of("has a result that is not its trace's");
    }
    return summarisesTrace()
        ? Optional.empty()
        : Optional.of("has a summary that is not its trace's");
  }

  private boolean hasEvenLengths() {
    return series.values().stream().allMatch(values -> values.length == evaluations.length)
        && improvements.evaluations().length == improvements.best().length
        && summary.evaluations().length == summary.best().length;
  }

  private boolean matchesFingerprint(Configuration configuration) {
    Long seed = run.seed();
    return seed != null
        && new RunDefinition(
                configuration, run.problem(), run.suiteVersion(), run.budget(), run.target(), seed)
            .fingerprint()
            .equals(run.fingerprint());
  }

  /** Another tool may state a final result that its log does not reach. */
  private boolean hasResultOfTrace(boolean computed) {
    Double result = run.result();
    return result != null && (!computed || result.equals(improvements.toCurve().last()));
  }

  private boolean summarisesTrace() {
    Curve whole = improvements.toCurve();
    return IntStream.range(0, summary.best().length)
        .allMatch(
            step ->
                Double.compare(summary.best()[step], whole.valueAt(summary.evaluations()[step]))
                    == 0);
  }
}
