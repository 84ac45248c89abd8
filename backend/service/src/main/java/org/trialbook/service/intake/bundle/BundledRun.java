package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.Trace;
import org.trialbook.store.run.ComputedOn;
import org.trialbook.store.run.ImportedPart;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.Recording;
import org.trialbook.store.run.RunConditions;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/**
 * A line of a bundle. This is a stored format: add to it, and never rename.
 *
 * @param evaluations those spent at the end of each generation
 * @param series a value per generation under each name
 * @param conditions null in a bundle of release 0.1.0
 */
record BundledRun(
    RunFacts run,
    Provenance provenance,
    long[] evaluations,
    Map<String, double[]> series,
    Steps improvements,
    Steps summary,
    double[] bestPoint,
    @JsonSetter(nulls = Nulls.SET) @Nullable StoredConditions conditions) {

  /** The key, among a copy's details, of its fingerprint in the lab that made it. */
  private static final String ORIGINAL_FINGERPRINT = "trialbook.fingerprint";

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

  /** The stored form of {@link RunConditions}. */
  record StoredConditions(
      @JsonSetter(nulls = Nulls.SET) @Nullable InvalidEvaluations invalid,
      @JsonSetter(nulls = Nulls.SET) @Nullable Boolean noise,
      String machine,
      boolean warm) {
    static StoredConditions of(RunConditions run) {
      return new StoredConditions(run.invalid(), run.noise(), run.machine(), run.warm());
    }

    RunConditions toConditions() {
      return new RunConditions(invalid, noise, machine, warm);
    }
  }

  /** The best result from each of these evaluations on. */
  record Steps(long[] evaluations, double[] best) {
    static Steps of(Curve curve) {
      return new Steps(curve.evaluations(), curve.values());
    }

    Curve toCurve() {
      return new Curve(evaluations, best);
    }
  }

  static BundledRun of(Runs.Details stored, Trace trace) {
    RunInfo run = stored.run();
    RunInfo.Provenance made = run.provenance();
    Map<String, String> details = new TreeMap<>(stored.importDetails());
    details.remove(ORIGINAL_FINGERPRINT);
    return new BundledRun(
        RunFacts.of(run, Objects.requireNonNullElse(made.copyOf(), run.fingerprint())),
        new Provenance(
            made.finishedAt(),
            made.cpuSeconds(),
            made.release(),
            made.jvm(),
            made.host(),
            run.failure(),
            details),
        trace.evaluations(),
        trace.series(),
        Steps.of(trace.improvements()),
        Steps.of(stored.summary()),
        stored.bestPoint(),
        StoredConditions.of(run.conditions()));
  }

  /** This lab's copy of the run, which came in a bundle of this name. */
  NewRun toCopy(Configuration configuration, String bundleName) {
    Map<String, String> details = new TreeMap<>(provenance.details());
    String file = Objects.requireNonNullElse(details.remove("file"), bundleName);
    details.put(ORIGINAL_FINGERPRINT, run.fingerprint());
    ImportedPart part =
        new ImportedPart(
            file,
            details,
            new Recording(trace(), summary.toCurve(), bestPoint),
            provenance.finishedAt(),
            provenance.cpuSeconds(),
            new ComputedOn(provenance.release(), provenance.jvm(), provenance.host()));
    return NewRun.copy(
            run.fingerprint(),
            Origin.parse(run.origin()),
            run.toSetup(configuration),
            run.toResult(provenance.failure()),
            part)
        .under(conditions == null ? RunConditions.UNKNOWN : conditions.toConditions());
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
    return run.seed() != null
        && run.toSetup(configuration).toDefinition().fingerprint().equals(run.fingerprint());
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
