package org.trialbook.analysis.comparison;

import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Verdict;

/**
 * A cell against the reference's cell. If either is quoted there is no rank-sum test: then only
 * Cohen's d is defined, and the verdict is the paper's own mark, if it printed one for this pair.
 *
 * @param verdict how this cell's algorithm did; null if nothing supports one
 * @param u the reference's Mann-Whitney statistic
 * @param p two-sided
 * @param adjustedP what the verdict rests on: Holm's adjustment if the options ask for it, else p
 * @param cohensD the reference's mean minus this one's, in pooled deviations
 * @param a12 the chance that a run of the reference has the larger result, ties counting half
 */
public record PairwiseResult(
    Basis basis,
    @Nullable Verdict verdict,
    double u,
    double p,
    double adjustedP,
    double cohensD,
    double a12) {

  /** Where the verdict comes from. */
  public enum Basis {
    ASYMPTOTIC,
    EXACT,
    PRINTED,
    NONE
  }
}
