package org.trialbook.service.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Estimate;
import org.trialbook.api.spec.Overrides;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.TestLab;
import org.trialbook.service.report.Reports;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.run.Runs;

@QuarkusTest
class CampaignsTest {
  @Inject TestLab lab;
  @Inject Campaigns campaigns;
  @Inject CampaignControl control;
  @Inject Submissions submissions;
  @Inject ProgressQueries progress;
  @Inject Reports reports;
  @Inject Runs runs;

  @Test
  void filtersSelectByEachField() {
    long id = lab.run(spec("filtered 100%", 1, 301, "de"));
    control.edit(id, new CampaignEdit("Ann's notes", List.of("draft-301"), true), TestLab.ME);

    assertThat(names(new CampaignFilter("100%", "draft-301", "me", CampaignStatus.FINISHED, true)))
        .containsExactly("filtered 100%");
    assertThat(names(new CampaignFilter("ann's", null, null, null, null)))
        .containsExactly("filtered 100%");
    assertThat(names(new CampaignFilter("100%", null, null, CampaignStatus.FAILED, null)))
        .isEmpty();
    assertThat(names(new CampaignFilter("100%", null, "someone else", null, null))).isEmpty();
  }

  @Test
  void anEstimateCountsTheRunsThatTheLabHas() {
    lab.run(spec("estimated", 2, 302, "de"));

    Estimate estimate =
        submissions.estimate(
            submissions.read(spec("larger", 3, 302, "de, jde"), Overrides.NONE), TestLab.ME);

    assertThat(estimate.runs()).isEqualTo(6);
    assertThat(estimate.existing()).isEqualTo(2);
  }

  @Test
  void progressHasACellForEachColumn() {
    long id = lab.run(spec("watched", 3, 303, "jde, de"));

    assertThat(progress.of(id).cells())
        .extracting(cell -> cell.algorithm() + " " + cell.runs().finished())
        .containsExactly("jde 3", "de 3");
  }

  @Test
  void aReportKeepsTheRunsOfADeletedCampaign() {
    long id = lab.run(spec("reported-away", 2, 304, "de"));
    long run = runs.idsOf(id)[0];
    String key =
        reports.freeze(List.of("reported-away"), ComparisonOptions.DEFAULTS, "", TestLab.ME).key();

    assertThat(control.delete(id, TestLab.ME)).isZero();
    assertThat(runs.get(run).status()).isEqualTo(RunStatus.FINISHED);

    reports.delete(key, TestLab.ME);
    assertThatThrownBy(() -> runs.get(run)).isInstanceOf(NotFoundException.class);
  }

  @Test
  void campaignsThatAreSubmittedTogetherShareTheirRuns() throws Exception {
    List<Callable<Long>> submitting =
        List.of(
            () -> lab.run(spec("twin-1", 40, 305, "de, jde")),
            () -> lab.run(spec("twin-2", 40, 305, "jde, de")));
    ExecutorService threads = Executors.newCachedThreadPool();

    List<Future<Long>> twins = threads.invokeAll(submitting);
    threads.shutdown();

    assertThat(runs.idsOf(twins.get(0).get()))
        .hasSize(80)
        .isEqualTo(runs.idsOf(twins.get(1).get()));
  }

  private List<String> names(CampaignFilter filter) {
    return campaigns.list(filter, 0, 100).stream().map(CampaignInfo::name).toList();
  }

  private static String spec(String name, int runsEach, int budget, String algorithms) {
    return "{name: '%s', runs: %d, budget: %d, algorithms: [%s], problems: [{suite: yao, functions: 1, dimensions: 2}]}"
        .formatted(name, runsEach, budget, algorithms);
  }
}
