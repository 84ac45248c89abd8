package org.trialbook.service.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trialbook.service.catalog.Requirement;

class JobPlannerTest {
  private static final Requirement DE = Requirement.of("de", "1", "yao", "1");
  private static final Requirement JADE = Requirement.of("jade", "1", "yao", "1");

  @Test
  void groupsShortRunsByWhatAWorkerNeeds() {
    JobPlanner planner = new JobPlanner();
    LongStream.range(0, 600).forEach(run -> planner.add(run, run % 2 == 0 ? DE : JADE, 1_000));

    assertThat(planner.jobs())
        .extracting(job -> job.runIds.size())
        .containsExactly(200, 200, 100, 100);
    assertThat(planner.jobs().get(1).runIds).allMatch(run -> run % 2 == 1);
  }

  @Test
  void aLongRunIsAJobOfItsOwnAndLaterJobsRankLower() {
    JobPlanner planner = new JobPlanner();
    LongStream.range(0, 50).forEach(run -> planner.add(run, DE, 1e12));

    assertThat(planner.jobs())
        .hasSize(50)
        .extracting(job -> job.priority)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(priority -> priority > 0);
  }
}
