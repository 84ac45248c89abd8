package org.trialbook.analysis.comparison;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.stats.Adjustments;
import org.trialbook.analysis.stats.EffectSizes;
import org.trialbook.analysis.stats.Moments;
import org.trialbook.analysis.stats.RankSumTest;
import org.trialbook.analysis.stats.Verdict;

/** Compares one column with the reference on every row. */
final class PairwiseTests {
  private final Selection selection;
  private final ComparisonOptions options;
  private final Findings findings;

  /** The numbers of runs in two cells. */
  private record Sizes(int reference, int rival) {}

  PairwiseTests(Selection selection, Findings findings) {
    this.selection = selection;
    this.options = selection.options();
    this.findings = findings;
  }

  /** The outcomes by row, where there is something to compare. */
  Map<Integer, PairwiseResult> of(int column, List<RowData> rows) {
    Map<Integer, PairwiseResult> outcomes = new HashMap<>();
    Map<Integer, PairwiseResult> tested = new LinkedHashMap<>();
    Set<Sizes> sizes = new LinkedHashSet<>();
    for (int row = 0; row < rows.size() && column != selection.reference(); row++) {
      RowData.Sample reference = rows.get(row).samples().get(selection.reference());
      RowData.Sample rival = rows.get(row).samples().get(column);
      if (reference.hasRuns() && rival.hasRuns()) {
        tested.put(row, rankSum(reference, rival));
        sizes.add(new Sizes(reference.observations().size(), rival.observations().size()));
      } else if (reference.hasResult() && rival.hasResult()) {
        outcomes.put(row, quoted(reference, rival, column));
      }
    }
    RankSumPower power = new RankSumPower(options, tested.size());
    sizes.forEach(pair -> checkPower(pair, power, column));
    double[] pValues = tested.values().stream().mapToDouble(PairwiseResult::p).toArray();
    double[] adjusted = options.holm() ? Adjustments.holm(pValues) : pValues;
    int next = 0;
    for (Map.Entry<Integer, PairwiseResult> test : tested.entrySet()) {
      outcomes.put(test.getKey(), decide(test.getValue(), adjusted[next++]));
    }
    return outcomes;
  }

  /** The test, with a verdict that gives only the direction as yet. */
  private PairwiseResult rankSum(RowData.Sample reference, RowData.Sample rival) {
    Ordering ordering = Ordering.of(options);
    double[] x = Observation.results(reference.observations());
    double[] y = Observation.results(rival.observations());
    RankSumTest test = new RankSumTest(ordering.costs(x), ordering.costs(y));
    double p = twoSidedP(test);
    double pairs = (double) x.length * y.length;
    double u = options.maximizing() ? pairs - test.u() : test.u();
    return new PairwiseResult(
        usesExact(test) ? PairwiseResult.Basis.EXACT : PairwiseResult.Basis.ASYMPTOTIC,
        test.a12() > 0.5 ? Verdict.BETTER : Verdict.WORSE,
        u,
        p,
        p,
        cohensD(Moments.of(x), Moments.of(y)),
        u / pairs);
  }

  /** Warns if samples that do not overlap would fail the chosen test, as one of so many. */
  private void checkPower(Sizes sizes, RankSumPower power, int column) {
    if (!power.suffices(sizes.reference(), sizes.rival())) {
      findings.warn(
          Warning.Kind.SMALL_SAMPLE,
          "With so few runs (%s of the reference against %s) even fully separated samples need not be significant, so 'same' says little for"
              .formatted(sizes.reference(), sizes.rival()),
          selection.label(column));
    }
  }

  private double twoSidedP(RankSumTest test) {
    return (usesExact(test) ? test.exact() : test.asymptotic(true)).twoSided();
  }

  private boolean usesExact(RankSumTest test) {
    boolean wanted = options.rankSum() == ComparisonOptions.RankSum.EXACT;
    if (wanted && !test.allowsExact()) {
      findings.note(
          "Where two cells have more than %s runs together, the rank-sum test is asymptotic."
              .formatted(RankSumTest.MOST_FOR_EXACT));
    }
    return wanted && test.allowsExact();
  }

  private PairwiseResult decide(PairwiseResult test, double adjustedP) {
    Verdict verdict = adjustedP < options.alpha() ? test.verdict() : Verdict.SAME;
    return new PairwiseResult(
        test.basis(), verdict, test.u(), test.p(), adjustedP, test.cohensD(), test.a12());
  }

  private PairwiseResult quoted(RowData.Sample reference, RowData.Sample rival, int column) {
    Verdict mark = printedMark(reference.entry(), rival.entry(), column);
    if (mark != null) {
      findings.note("Marks between two columns of one published table are the paper's own.");
    }
    return new PairwiseResult(
        mark == null ? PairwiseResult.Basis.NONE : PairwiseResult.Basis.PRINTED,
        mark,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        cohensD(moments(reference), moments(rival)),
        Double.NaN);
  }

  /** A paper's mark holds between its own algorithm and a rival, on the figures as printed. */
  private @Nullable Verdict printedMark(
      PublishedTable.@Nullable Entry reference, PublishedTable.@Nullable Entry rival, int column) {
    PublishedTable table = selection.data(column).table();
    if (table == null || reference == null || rival == null || options.maximizing()) {
      return null;
    }
    if (!table.equals(selection.data(selection.reference()).table())
        || (isZeroed(reference) && isZeroed(rival))) {
      return null;
    }
    if (reference.algorithm().equals(table.reference())) {
      return rival.mark();
    }
    boolean againstOwn = rival.algorithm().equals(table.reference());
    return againstOwn && reference.mark() != null ? reference.mark().opposite() : null;
  }

  private boolean isZeroed(PublishedTable.Entry entry) {
    return Math.abs(entry.meanValue()) < options.threshold();
  }

  private Moments moments(RowData.Sample sample) {
    return sample.entry() == null
        ? Moments.of(Observation.results(sample.observations()))
        : RowAssembler.quotedMoments(sample.entry(), options.threshold());
  }

  private double cohensD(Moments reference, Moments rival) {
    return options.pooling() == ComparisonOptions.Pooling.SAMPLE
        ? EffectSizes.cohensD(reference, rival)
        : EffectSizes.cohensDOverN(reference, rival);
  }
}
