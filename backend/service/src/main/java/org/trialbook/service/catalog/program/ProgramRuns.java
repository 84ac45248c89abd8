package org.trialbook.service.catalog.program;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.Runner;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.Program;
import org.trialbook.programs.SameBits;
import org.trialbook.store.run.RunInfo;

/** Computes programs' runs for the workers. It keeps their output, and checks each new version. */
@ApplicationScoped
public class ProgramRuns {
  private final InstalledPrograms installed;
  private final ProgramStore store;

  /** The versions that a thread of this process is checking now. */
  private final Set<String> beingChecked = ConcurrentHashMap.newKeySet();

  ProgramRuns(InstalledPrograms installed, ProgramStore store) {
    this.installed = installed;
    this.store = store;
  }

  /** As {@link Runner#run(Catalog, org.trialbook.core.run.RunDefinition, BooleanSupplier)}. */
  public RunOutcome compute(RunInfo run, Catalog catalog, BooleanSupplier abandoned) {
    Program program =
        installed
            .find(run.configuration())
            .orElseThrow(
                () -> new BadInputException(run.configuration().algorithm() + " was removed."));
    Algorithm algorithm =
        installed.runner().algorithm(program, report -> store.setReport(run.fingerprint(), report));
    RunOutcome outcome = compute(algorithm, run, catalog, abandoned);
    Manifest manifest = program.manifest();
    if (run.origin() == Origin.COMPUTED && beingChecked.add(manifest.id())) {
      try {
        if (isUnchecked(run)) {
          Algorithm fresh = installed.runner().inNewProcesses(program, report -> {});
          store.setSameBits(
              manifest, SameBits.repeats(outcome, () -> compute(fresh, run, catalog, abandoned)));
        }
      } finally {
        beingChecked.remove(manifest.id());
      }
    }
    return outcome;
  }

  private boolean isUnchecked(RunInfo run) {
    return store.find(run.configuration()).filter(stored -> stored.sameBits() == null).isPresent();
  }

  private static RunOutcome compute(
      Algorithm algorithm, RunInfo run, Catalog catalog, BooleanSupplier abandoned) {
    Catalog alone = new Catalog(List.of(algorithm), catalog.suites());
    return Runner.run(alone, run.toDefinition(), abandoned);
  }
}
