package org.trialbook.service.intake.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.trialbook.analysis.data.Gap.BUDGET;
import static org.trialbook.analysis.data.Gap.DIMENSION;
import static org.trialbook.analysis.data.Gap.SUITE;
import static org.trialbook.service.TestLab.ME;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.published.PublishedTable.Entry;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.Amended;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.service.TestLab;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.comparison.StoredComparisons;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.service.report.Reports;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

@QuarkusTest
class AmendmentsTest {
  @Inject TestLab lab;
  @Inject Amendments amendments;
  @Inject Campaigns campaigns;
  @Inject StoredComparisons comparisons;
  @Inject PublishedLibrary published;
  @Inject Reports reports;
  @Inject Runs runs;
  @Inject TraceStore traces;

  @Test
  void amendedRunsMeetACampaignsAndAreWhatAnImportWithTheFactsGives() {
    lab.run(
        "{name: to-meet, runs: 2, budget: 1510, algorithms: [de],"
            + " problems: [{suite: cec2005, functions: [1], dimensions: 10}]}");
    String rows = "meeting,F1,1,100,9\nmeeting,F1,1,900,4\nmeeting,F1,2,800,6\n";
    lab.importCsv("bare", "algorithm,function,run,evaluations,error\n" + rows);
    long old = runsOf("bare").get(0).id();
    assertThat(compare("bare", "to-meet").warningMessages().get(0))
        .contains("bare does not state its suite and dimension", "to-meet");

    Amended amended =
        amendments.amend("bare", Map.of(SUITE, "CEC 2005", DIMENSION, "10", BUDGET, "151*D"), ME);

    assertThat(amended).isEqualTo(new Amended("bare", 2, List.of()));
    assertThat(compare("bare", "to-meet").rows()).hasSize(1);
    assertThat(runsOf("bare"))
        .extracting(RunInfo::problem, RunInfo::budget, RunInfo::result)
        .containsExactly(
            tuple(new ProblemKey("cec2005", "1", 1, 10), 1510L, 4.0),
            tuple(new ProblemKey("cec2005", "1", 1, 10), 1510L, 6.0));
    long first = runsOf("bare").get(0).id();
    assertThat(traces.improvements(first).values()).containsExactly(9, 4);
    assertThat(runs.details(first).importDetails()).containsEntry("file", "bare.csv");
    assertThatThrownBy(() -> runs.get(old)).isInstanceOf(NotFoundException.class);
    String stated =
        "suite,dimension,budget,algorithm,function,run,evaluations,error\n"
            + rows.replace("meeting", "cec2005,10,1510,meeting");
    assertThat(lab.importCsv("stated", stated).newRuns()).isZero();
  }

  @Test
  void aReportKeepsTheRunsAsTheyWereAndASlipCanBeUndone() {
    lab.importCsv("reported", "algorithm,function,error\nreported,1,1\nreported,1,2\n");
    long old = runsOf("reported").get(0).id();
    reports.freeze(List.of("reported"), ComparisonOptions.DEFAULTS, "Before", ME);

    assertThat(amendments.amend("reported", Map.of(DIMENSION, "3"), ME).missing())
        .containsExactly("suite", "budget");
    amendments.amend("reported", Map.of(DIMENSION, "30"), ME);

    assertThat(runsOf("reported")).hasSize(2).allMatch(run -> run.problem().dimension() == 30);
    assertThat(runs.get(old).problem().dimension()).isZero();
    assertThat(amendments.openTo("reported", ME)).containsExactly(SUITE, BUDGET);
  }

  @Test
  void whatWouldFalsifyTheRunsIsRefusedAndChangesNothing() {
    lab.importCsv(
        "mixed",
        "algorithm,function,dimension,evaluations,error\nmixed,1,10,500,1\nmixed,1,30,500,2\n");
    List<RunInfo> before = runsOf("mixed");

    assertThatThrownBy(() -> amendments.amend("mixed", Map.of(DIMENSION, "10"), ME))
        .hasMessageContaining("not all the same");
    assertThatThrownBy(() -> amendments.amend("mixed", Map.of(BUDGET, "20*D"), ME))
        .hasMessageContaining("took 500 evaluations");
    assertThatThrownBy(() -> amendments.amend("mixed", Map.of(SUITE, " "), ME))
        .hasMessageContaining("Give a suite");
    assertThat(runsOf("mixed")).isEqualTo(before);
  }

  @Test
  void runsThatAreApartAreNotPooled() {
    lab.importCsv("named", "algorithm,function,dimension,error\nnamed,1,10,1\nnamed,1,,2\n");

    assertThatThrownBy(() -> amendments.amend("named", Map.of(DIMENSION, "10"), ME))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("pool two problems");
  }

  @Test
  void onlyTheOwnerAmendsAndOnlyWhatWasImported() {
    lab.importCsv("owned", "algorithm,function,error\nowned,1,1\n");
    lab.run(
        "{name: computed-here, runs: 1, budget: 1511, algorithms: [de],"
            + " problems: [{suite: cec2005, functions: [1], dimensions: 10}]}");
    Actor other = new Actor("other", Role.MEMBER);

    assertThat(amendments.openTo("owned", other)).isEmpty();
    assertThatThrownBy(() -> amendments.amend("owned", Map.of(SUITE, "yao"), other))
        .isInstanceOf(NotAllowedException.class);
    assertThatThrownBy(() -> amendments.amend("computed-here", Map.of(SUITE, "yao"), ME))
        .hasMessageContaining("Only imported results");
  }

  @Test
  void aPublishedTableIsAmendedInPlace() {
    lab.importCsv("quoted", "algorithm,function,mean,std\nquoted,F1,1.50,0.5\n");

    amendments.amend("quoted", Map.of(SUITE, "cec2005", DIMENSION, "30"), ME);

    assertThat(published.find("quoted").orElseThrow().entries())
        .extracting(Entry::suite, Entry::dimension, Entry::mean)
        .containsExactly(tuple("cec2005", 30, "1.50"));
    assertThat(amendments.openTo("quoted", ME)).containsExactly(BUDGET);
  }

  private Comparison compare(String... sources) {
    return comparisons.compare(List.of(sources), ComparisonOptions.DEFAULTS);
  }

  private List<RunInfo> runsOf(String campaign) {
    return Arrays.stream(runs.idsOf(campaigns.idOf(campaign))).mapToObj(runs::get).toList();
  }
}
