package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.Decimals;

/** Says in a sentence or two what the tests support, and no more. */
final class SummarySentence {
  private final List<Row> rows;
  private final Selection selection;
  private final double alpha;

  SummarySentence(List<Row> rows, Selection selection) {
    this.rows = rows;
    this.selection = selection;
    this.alpha = selection.options().alpha();
  }

  String of(@Nullable AcrossProblems across) {
    if (rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.statistics() == null)) {
      return "There are no results to compare yet.";
    }
    if (selection.size() == 1) {
      return reference() + " is the only algorithm, so nothing is tested.";
    }
    if (across == null || across.signedRanks().isEmpty()) {
      return "No other column shares a problem and a "
          + selection.options().statistic()
          + " with the reference, "
          + reference()
          + ", so nothing is tested against it.";
    }
    List<AcrossProblems.SignedRanks> tests = across.signedRanks();
    int problems = tests.stream().mapToInt(test -> test.rows().size()).max().orElseThrow();
    // Winning every problem gives the least p that the corrected tests can have.
    boolean enoughProblems = Math.scalb(2.0 * tests.size(), -problems) < alpha;
    if (enoughProblems) {
      return acrossProblems(tests);
    }
    return perProblem(problems)
        + lostToCorrection(tests).map(sentence -> " " + sentence).orElse("");
  }

  private String acrossProblems(List<AcrossProblems.SignedRanks> tests) {
    List<Conclusion> conclusions = Conclusion.afterHolm(tests, alpha, selection.options().keel());
    Map<Conclusion, List<AcrossProblems.SignedRanks>> groups = new EnumMap<>(Conclusion.class);
    for (int index = 0; index < tests.size(); index++) {
      groups
          .computeIfAbsent(conclusions.get(index), key -> new ArrayList<>())
          .add(tests.get(index));
    }
    List<AcrossProblems.SignedRanks> undecided =
        groups.getOrDefault(Conclusion.NO_DIFFERENCE, List.of());
    List<AcrossProblems.SignedRanks> tooFew =
        groups.getOrDefault(Conclusion.TOO_FEW_PROBLEMS, List.of());
    groups.remove(Conclusion.TOO_FEW_PROBLEMS);
    Stream<String> claims =
        groups.isEmpty() ? Stream.empty() : Stream.of(claims(groups, tests.size()));
    Stream<String> limits = tooFew.isEmpty() ? Stream.empty() : Stream.of(tooFewProblems(tooFew));
    List<AcrossProblems.SignedRanks> unproven =
        Stream.concat(undecided.stream(), tooFew.stream()).toList();
    return Stream.concat(Stream.concat(claims, limits), lostToCorrection(unproven).stream())
        .collect(Collectors.joining(" "));
  }

  private String claims(Map<Conclusion, List<AcrossProblems.SignedRanks>> groups, int tests) {
    List<String> claims = new ArrayList<>();
    groups.forEach((conclusion, group) -> claims.add(claim(conclusion) + " " + rivals(group)));
    IntSummaryStatistics problems =
        groups.values().stream()
            .flatMap(List::stream)
            .mapToInt(test -> test.rows().size())
            .summaryStatistics();
    return "Across %s%s, %s is %s (signed-rank %s on the %ss%s, α = %s)."
        .formatted(
            problems.getMin() == problems.getMax() ? "" : "up to ",
            Prose.count(problems.getMax(), "problem"),
            reference(),
            String.join(", and ", claims),
            selection.options().keel() ? "test in KEEL's form" : "test",
            selection.options().statistic(),
            tests > 1 ? ", with Holm's correction" : "",
            Decimals.exact(alpha));
  }

  private String claim(Conclusion conclusion) {
    return switch (conclusion) {
      case REFERENCE_BETTER -> "significantly better than";
      case COLUMN_BETTER -> "significantly worse than";
      case NO_DIFFERENCE, TOO_FEW_PROBLEMS ->
          selection.options().keel()
              ? "not shown to be better than"
              : "not significantly different from";
    };
  }

  private String tooFewProblems(List<AcrossProblems.SignedRanks> tests) {
    return "There are too few problems to tell %s from %s."
        .formatted(reference(), names(tests.stream().map(this::labelWithProblems).toList()));
  }

  private String labelWithProblems(AcrossProblems.SignedRanks test) {
    String ties = test.ties() == 0 ? "" : ", " + test.ties() + " of them tied";
    return "%s (%s shared%s)".formatted(selection.label(test.column()), test.rows().size(), ties);
  }

  /** The signed-rank table also shows each test alone, which would seem to contradict us. */
  private Optional<String> lostToCorrection(List<AcrossProblems.SignedRanks> unproven) {
    List<AcrossProblems.SignedRanks> significantAlone =
        unproven.stream().filter(test -> test.p() < alpha).toList();
    if (significantAlone.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The difference from %s is significant only without Holm's correction."
            .formatted(rivals(significantAlone)));
  }

  private String rivals(List<AcrossProblems.SignedRanks> tests) {
    return names(tests.stream().map(test -> selection.label(test.column())).toList());
  }

  private static String names(List<String> labels) {
    return labels.size() > 5 ? Prose.count(labels.size(), "algorithm") : Prose.list(labels);
  }

  private String perProblem(int problems) {
    String tooFew =
        Prose.count(problems, "problem")
            + (problems == 1 ? " is" : " are")
            + " too few for a claim across problems";
    List<Verdict> verdicts = selection.rivals().stream().flatMap(this::testedVerdicts).toList();
    if (verdicts.isEmpty()) {
      return tooFew + ", and there are too few runs for a test on any one.";
    }
    return "%s is significantly better in %s and worse in %s of %s with %s (rank-sum test%s, α = %s); %s."
        .formatted(
            reference(),
            Collections.frequency(verdicts, Verdict.WORSE),
            Collections.frequency(verdicts, Verdict.BETTER),
            Prose.count(verdicts.size(), "comparison"),
            names(testedRivals()),
            selection.options().holm() ? " with Holm's correction" : "",
            Decimals.exact(alpha),
            tooFew);
  }

  private List<String> testedRivals() {
    return selection.rivals().stream()
        .filter(column -> testedVerdicts(column).findAny().isPresent())
        .map(selection::label)
        .toList();
  }

  /** A rival's verdicts, but for those of cells with too few runs to be anything but "same". */
  private Stream<Verdict> testedVerdicts(int column) {
    List<Row> tested =
        rows.stream()
            .filter(row -> runs(row, column) > 0 && runs(row, selection.reference()) > 0)
            .toList();
    RankSumPower power = new RankSumPower(selection.options(), tested.size());
    return tested.stream()
        .flatMap(
            row ->
                verdict(row, column)
                    .filter(
                        verdict ->
                            verdict != Verdict.SAME
                                || power.suffices(
                                    runs(row, selection.reference()), runs(row, column)))
                    .stream());
  }

  private static Optional<Verdict> verdict(Row row, int column) {
    return Optional.ofNullable(row.cells().get(column).versus()).map(PairwiseResult::verdict);
  }

  private static int runs(Row row, int column) {
    return row.cells().get(column).runs().size();
  }

  private String reference() {
    return selection.label(selection.reference());
  }
}
