package org.trialbook.store.run;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;

/**
 * A run to be stored, unless the lab has its fingerprint already. Each way in has a factory here.
 *
 * @param copyOf for a run from a bundle, its fingerprint in the lab that made it
 * @param imported null unless it comes from a file or a bundle
 */
public record NewRun(
    String fingerprint,
    Origin origin,
    RunSetup setup,
    RunResult result,
    @Nullable String copyOf,
    @Nullable ImportedPart imported,
    RunConditions conditions) {

  private NewRun(
      String fingerprint,
      Origin origin,
      RunSetup setup,
      RunResult result,
      @Nullable String copyOf,
      @Nullable ImportedPart imported) {
    this(fingerprint, origin, setup, result, copyOf, imported, RunConditions.UNKNOWN);
  }

  /** A run for the workers. */
  public static NewRun computed(RunDefinition run, int repetition) {
    return new NewRun(
        Fingerprints.computed(run),
        Origin.COMPUTED,
        RunSetup.of(run, repetition),
        RunResult.QUEUED,
        null,
        null);
  }

  /** A run for the workers, that may not repeat, so that no other campaign shares it. */
  public static NewRun outside(RunDefinition run, int repetition, String campaignKey) {
    return new NewRun(
        Fingerprints.outside(run, campaignKey),
        Origin.OUTSIDE,
        RunSetup.of(run, repetition),
        RunResult.QUEUED,
        null,
        null);
  }

  /** A run that a client begins to log, under a fingerprint from {@link Fingerprints#logged}. */
  public static NewRun logged(
      String fingerprint, RunSetup setup, boolean isError, @Nullable Double optimum) {
    RunResult running = new RunResult(RunStatus.RUNNING, "", null, isError, optimum, 0, 0, "");
    return new NewRun(fingerprint, Origin.LOGGED, setup, running, null, null);
  }

  /** A run from another tool's file, with the result as the file has it. */
  public static NewRun imported(RunSetup setup, RunResult inFile, ImportedPart part) {
    boolean finished = inFile.status() == RunStatus.FINISHED;
    Trace trace = part.recording().trace();
    RunResult result =
        new RunResult(
            inFile.statusOfImport(),
            finished ? "" : "The imported file lists it as " + inFile.status() + ".",
            finished ? inFile.value() : null,
            inFile.isError(),
            inFile.optimum(),
            inFile.evaluations(),
            inFile.generations(),
            finished ? trace.digest() : "");
    String fingerprint = Fingerprints.imported(setup, inFile, trace.improvements());
    return new NewRun(fingerprint, Origin.IMPORTED, setup, result, null, part);
  }

  /** A run from a bundle, with the fingerprint, origin and result that it has in its own lab. */
  public static NewRun copy(
      String original, Origin origin, RunSetup setup, RunResult there, ImportedPart part) {
    RunStatus status = there.statusOfImport();
    RunResult result =
        new RunResult(
            status,
            status == there.status()
                ? there.failure()
                : "It was " + there.status() + " when the bundle was made.",
            there.value(),
            there.isError(),
            there.optimum(),
            there.evaluations(),
            there.generations(),
            there.traceSha256());
    return new NewRun(
        Fingerprints.copy(original, origin, setup, there), origin, setup, result, original, part);
  }

  /** The same run, with what its client or its bundle tells of its conditions. */
  public NewRun under(RunConditions known) {
    return new NewRun(fingerprint, origin, setup, result, copyOf, imported, known);
  }

  NewRun withFingerprint(String other) {
    return new NewRun(other, origin, setup, result, copyOf, imported, conditions);
  }
}
