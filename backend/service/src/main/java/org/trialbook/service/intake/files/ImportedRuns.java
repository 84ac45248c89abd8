package org.trialbook.service.intake.files;

import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Trace;
import org.trialbook.formats.read.ImportedRun;
import org.trialbook.formats.read.ResultFiles;
import org.trialbook.store.holding.RunImport;
import org.trialbook.store.run.ComputedOn;
import org.trialbook.store.run.ImportedPart;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.Recording;
import org.trialbook.store.run.RunResult;
import org.trialbook.store.run.RunSetup;

/** Hands the runs of a file to the store as they are read. */
final class ImportedRuns implements Consumer<ImportedRun> {
  private final RunImport store;
  private final ResultFiles files;
  private final int mostRuns;
  private final Instant importedAt = Instant.now();
  private long read;

  ImportedRuns(RunImport store, ResultFiles files, int mostRuns) {
    this.store = store;
    this.files = files;
    this.mostRuns = mostRuns;
  }

  /** All that a file tells of an algorithm is its name. */
  static Configuration configurationOf(String label) {
    return new Configuration(label, "", Map.of());
  }

  @Override
  public void accept(ImportedRun imported) {
    if (++read > mostRuns) {
      throw new BadInputException(
          "The input has more runs than the limit of "
              + mostRuns
              + " a campaign (trialbook.limits.runs).");
    }
    RunRecord run = imported.run();
    Recording recording =
        new Recording(Trace.of(run.curve()), files.summaryOf(run, null), new double[0]);
    ImportedPart part =
        new ImportedPart(
            imported.file(),
            imported.details(),
            recording,
            importedAt,
            run.cpuSeconds(),
            ComputedOn.UNKNOWN);
    store.add(NewRun.imported(setupOf(run), resultOf(run), part));
  }

  private static RunSetup setupOf(RunRecord run) {
    return new RunSetup(
        configurationOf(run.algorithm()),
        run.problem(),
        run.suiteVersion(),
        run.budget(),
        run.target(),
        run.repetition(),
        run.seed());
  }

  private static RunResult resultOf(RunRecord run) {
    return new RunResult(
        run.status(),
        "",
        run.result(),
        run.isError(),
        run.optimum(),
        run.evaluations(),
        run.generations(),
        "");
  }
}
