package org.trialbook.service.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.published.PrintedNumber;
import org.trialbook.service.history.History.EventRecord;
import org.trialbook.service.history.History.Standing;

class LeaderboardTest {
  private static Attempt attempt(String label, String function, double mean, int day) {
    Competitor competitor = new Competitor(label, label, "computed", "", "", "1", null);
    Instant at = Instant.EPOCH.plus(Duration.ofDays(day));
    return new Attempt(competitor, new Event(function, true), mean, null, 5, null, "member", at);
  }

  private static List<String> steps(EventRecord best) {
    return best.steps().stream().map(step -> step.competitor().label()).toList();
  }

  @Test
  void aPrintedMeanTiesWithOneThatRoundsToIt() {
    Attempt ours = attempt("ours", "1", 500.0000001, 0);
    Competitor paper =
        new Competitor("paper", "paper", Competitor.PUBLISHED, "table", "", "", null);
    Attempt printed =
        new Attempt(paper, ours.event(), 500, PrintedNumber.of("5.00E+02"), 25, null, "", null);

    Leaderboard board =
        new Leaderboard(List.of(ours, printed, attempt("worse", "1", 500.6, 0)), false);

    assertThat(board.standings())
        .extracting(standing -> standing.score())
        .containsExactly(0.75, 0.75, 0.0);
  }

  @Test
  void scoresTheShareOfDuelsWonAndRanksOnlyThoseWithEveryFunction() {
    List<Attempt> attempts =
        List.of(
            attempt("a", "1", 1, 0),
            attempt("b", "1", 2, 0),
            attempt("partial", "1", 0, 0),
            attempt("a", "2", 5, 0),
            attempt("b", "2", 5, 0));

    // On F1 a wins one of two duels and b none. On F2 they tie.
    assertThat(new Leaderboard(attempts, false).standings())
        .extracting(
            standing -> standing.competitor().label(),
            Standing::rank,
            Standing::score,
            Standing::records)
        .containsExactly(
            tuple("a", 1, 0.5, 1), tuple("b", 2, 0.25, 1), tuple("partial", null, 1.0, 1));
  }

  @Test
  void equalScoresShareTheBetterRank() {
    List<Attempt> attempts =
        List.of(
            attempt("a", "1", 0.0, 0), attempt("b", "1", -0.0, 0), attempt("c", "1", 1e-300, 0));

    assertThat(new Leaderboard(attempts, false).standings())
        .extracting(Standing::rank)
        .containsExactly(1, 1, 3);
  }

  @Test
  void aRecordMovesOnlyWhenItIsBeaten() {
    List<Attempt> attempts =
        List.of(
            attempt("equal", "1", 1, 4),
            attempt("first", "1", 3, 1),
            attempt("worse", "1", 7, 2),
            attempt("better", "1", 1, 3));

    EventRecord minimised = new Leaderboard(attempts, false).records().get(0);
    assertThat(steps(minimised)).containsExactly("first", "better");
    assertThat(minimised.equalledBy()).isEqualTo(1);
    assertThat(steps(new Leaderboard(attempts, true).records().get(0)))
        .containsExactly("first", "worse");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void notANumberLosesInEitherDirection(boolean maximize) {
    List<Attempt> attempts =
        List.of(attempt("broken", "1", Double.NaN, 1), attempt("sound", "1", -4, 2));

    assertThat(new Leaderboard(attempts, maximize).standings())
        .extracting(standing -> standing.competitor().label(), Standing::score)
        .containsExactly(tuple("sound", 1.0), tuple("broken", 0.0));
  }

  @Test
  void notesNameDifferingVersionsAndStopTargets() {
    Competitor stopped = new Competitor("s", "s", "computed", "", "", "2", 1e-8);
    List<Attempt> attempts =
        List.of(
            attempt("a", "1", 1, 0),
            new Attempt(stopped, new Event("1", true), 0, null, 1, null, "member", null));
    Scope scope = new Scope("cec2005", 30, 1000, false);

    assertThat(String.join(" ", HistoryNotes.of(scope, attempts, 0, 0)))
        .contains("differ (1, 2)", "up to 1e-8");
    assertThat(HistoryNotes.of(scope, attempts, 1e-8, 0)).hasSize(1);
  }
}
