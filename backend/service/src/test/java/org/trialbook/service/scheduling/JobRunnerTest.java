package org.trialbook.service.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.timing.WarmUp;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.run.ComputedOn;
import org.trialbook.store.run.JobRuns;
import org.trialbook.store.run.RunConditions;
import org.trialbook.store.run.RunInfo;

class JobRunnerTest {
  private final List<String> changes = new ArrayList<>();

  @Test
  void aRunThatMeetsAnOutageIsHandedBack() {
    computeOneRunThatThrows(new DatabaseException(new SQLException("Refused", "08001")));

    assertThat(changes).containsExactly("handed back");
  }

  @Test
  void aRunWhoseOwnDatabaseIsAwayFails() {
    computeOneRunThatThrows(new IllegalStateException(new SQLException("Refused", "08001")));

    assertThat(changes).containsExactly("failed");
  }

  private void computeOneRunThatThrows(RuntimeException failure) {
    Algorithm throwing =
        Algorithm.named("throwing", "Throwing")
            .build(
                configuration ->
                    search -> {
                      throw failure;
                    });
    Catalog catalog = new Catalog(List.of(throwing), BuiltIn.catalog().suites());
    JobRuns jobRuns = new JobOfOneRun(runOf(throwing));

    new JobRunner(
            jobRuns, catalog, new WarmUp(Duration.ZERO), null, new WorkerIdentity("worker", "host"))
        .run("job");
  }

  private static RunInfo runOf(Algorithm algorithm) {
    return new RunInfo(
        1,
        "",
        Origin.COMPUTED,
        RunStatus.RUNNING,
        algorithm.configure(Map.of()),
        new ProblemKey("yao", "1", 1, 2),
        "1",
        100,
        null,
        1,
        1L,
        null,
        true,
        null,
        0,
        0,
        List.of(),
        "",
        "",
        null,
        RunConditions.UNKNOWN);
  }

  private final class JobOfOneRun extends JobRuns {
    private final RunInfo run;

    JobOfOneRun(RunInfo run) {
      super(null, null, null);
      this.run = run;
    }

    @Override
    public List<RunInfo> claim(String job, String worker) {
      return changes.isEmpty() ? List.of(run) : List.of();
    }

    @Override
    public boolean hasSuspect(String job) {
      return false;
    }

    @Override
    public void fail(long runId, String cause, String worker, ComputedOn machine) {
      changes.add("failed");
    }

    @Override
    public void handBack(String job, String worker) {
      changes.add("handed back");
    }
  }
}
