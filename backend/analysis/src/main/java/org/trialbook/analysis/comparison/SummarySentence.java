package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.Decimals;

/** Says in one sentence what the tests support, and no more. */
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
    return enoughProblems ? acrossProblems(tests, problems) : perProblem(problems);
  }

  private String acrossProblems(List<AcrossProblems.SignedRanks> tests, int problems) {
    double[] adjusted = AcrossProblems.holmAdjusted(tests);
    Map<Verdict, List<String>> rivals = new EnumMap<>(Verdict.class);
    for (int index = 0; index < adjusted.length; index++) {
      AcrossProblems.SignedRanks test = tests.get(index);
      Verdict verdict = adjusted[index] < alpha ? test.verdict(alpha).opposite() : Verdict.SAME;
      rivals.computeIfAbsent(verdict, key -> new ArrayList<>()).add(selection.label(test.column()));
    }
    List<String> claims = new ArrayList<>();
    rivals.forEach((verdict, labels) -> claims.add(claim(verdict) + " " + names(labels)));
    boolean allShared = tests.stream().allMatch(test -> test.rows().size() == problems);
    return "Across %s%s, %s is %s (signed-rank %s on the %ss%s, α = %s)."
        .formatted(
            allShared ? "" : "up to ",
            Prose.count(problems, "problem"),
            reference(),
            String.join(", and ", claims),
            selection.options().keel() ? "test in KEEL's form" : "test",
            selection.options().statistic(),
            tests.size() > 1 ? ", with Holm's correction" : "",
            Decimals.exact(alpha));
  }

  private String claim(Verdict ofReference) {
    return switch (ofReference) {
      case BETTER -> "significantly better than";
      case WORSE -> "significantly worse than";
      case SAME ->
          selection.options().keel()
              ? "not shown to be better than"
              : "not significantly different from";
    };
  }

  private static String names(List<String> labels) {
    return labels.size() > 5 ? Prose.count(labels.size(), "algorithm") : Prose.list(labels);
  }

  private String perProblem(int problems) {
    String tooFew =
        Prose.count(problems, "problem")
            + (problems == 1 ? " is" : " are")
            + " too few for a claim across problems";
    List<Verdict> verdicts =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> testedVerdict(cell).stream())
            .toList();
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
    return IntStream.range(0, selection.size())
        .filter(
            column ->
                rows.stream().anyMatch(row -> testedVerdict(row.cells().get(column)).isPresent()))
        .mapToObj(selection::label)
        .toList();
  }

  /** A rival's verdict, if it rests on a test of more than a single run. */
  private static Optional<Verdict> testedVerdict(Cell cell) {
    return Optional.ofNullable(cell.versus())
        .filter(versus -> cell.runs().size() > 1)
        .map(PairwiseResult::verdict);
  }

  private String reference() {
    return selection.label(selection.reference());
  }
}
