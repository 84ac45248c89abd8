package org.trialbook.service.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.Replay;
import org.trialbook.api.campaign.Replay.Outcome;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Runner;
import org.trialbook.service.access.Actor;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** Computes stored runs again, on the calling thread, and checks that the bits match. */
@ApplicationScoped
public class Replays {
  private final Runs runs;
  private final TraceStore traces;
  private final Catalogs catalogs;
  private final ProgramStore programs;

  Replays(Runs runs, TraceStore traces, Catalogs catalogs, ProgramStore programs) {
    this.programs = programs;
    this.runs = runs;
    this.traces = traces;
    this.catalogs = catalogs;
  }

  public Replay replay(long runId, Actor actor) {
    actor.require(Role.MEMBER);
    RunInfo run = runs.get(runId);
    Optional<StoredProgram> program = programs.find(run.configuration());
    if (program.filter(StoredProgram::varies).isPresent()) {
      return skipped(
          run,
          Outcome.NOT_REPLAYABLE,
          program.get().describe()
              + " gave two different runs for one seed, so it cannot be replayed.");
    }
    if (run.origin() != Origin.COMPUTED) {
      String reason =
          run.origin() == Origin.OUTSIDE
              ? "Its objective is an outside command"
              : "It was " + run.origin();
      return skipped(run, Outcome.NOT_REPLAYABLE, reason + ", so it cannot be replayed.");
    }
    if (run.status() != RunStatus.FINISHED) {
      return skipped(
          run, Outcome.NOT_REPLAYABLE, "It is " + run.status() + ", so there is nothing to check.");
    }
    Catalog catalog = catalogs.current();
    Requirement needed = Requirement.of(run.toDefinition());
    if (!Requirement.allMetBy(catalog).contains(catalogs.translate(needed))) {
      return skipped(
          run,
          Outcome.OTHER_VERSION,
          "It was made with "
              + needed.describe()
              + " by release "
              + run.provenance().release()
              + ". This installation lacks those versions, which is no mismatch.");
    }
    return check(run, Runner.run(catalog, run.toDefinition()));
  }

  private Replay check(RunInfo run, RunOutcome outcome) {
    String digest = outcome.trace().digest();
    Optional<String> difference = difference(run, outcome, digest);
    return new Replay(
        run.id(),
        difference.isPresent() ? Outcome.DIFFERENT : Outcome.IDENTICAL,
        difference.orElse("All " + run.generations() + " generations match bit for bit."),
        run.traceSha256(),
        digest);
  }

  private Optional<String> difference(RunInfo run, RunOutcome outcome, String digest) {
    if (!digest.equals(run.traceSha256())) {
      return Optional.of(
          "The replay's trace digest differs from the stored one." + softwareOf(run));
    }
    if (!Objects.equals(run.result(), outcome.result())
        || !Arrays.equals(runs.details(run.id()).bestPoint(), outcome.bestPoint())) {
      return Optional.of("The stored result or best point differs from the replay's.");
    }
    return traces.read(run.id()).digest().equals(digest)
        ? Optional.empty()
        : Optional.of("The stored trace no longer has its digest.");
  }

  /** A program's bits may change with its interpreter and its libraries. */
  private String softwareOf(RunInfo run) {
    return programs
        .report(run.id())
        .map(report -> " The stored run used " + report.describeSoftware() + ".")
        .orElse("");
  }

  private static Replay skipped(RunInfo run, Outcome outcome, String message) {
    return new Replay(run.id(), outcome, message, run.traceSha256(), "");
  }
}
