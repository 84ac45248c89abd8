package org.trialbook.analysis.comparison;

/** What comparisons and the history say of doubtful results. A list of places follows each. */
public final class ValidityWarnings {
  public static final String OUTSIDE_BOX =
      "Some runs evaluated points outside the bounds, where results can be better than any allowed one";
  public static final String AT_NAN =
      "Some runs evaluated points with a NaN coordinate, which points to a fault in the algorithm";
  public static final String BELOW_OPTIMUM =
      "Some results lie below the optimum by more than round-off. The runs may have left the bounds, or errors and objective values may be mixed up";
  public static final String UNDECLARED_NOISE =
      "Logged runs on a noisy function do not declare their noise. Without noise they met an easier problem than their rivals";
  public static final String WITHOUT_NOISE =
      "Logged runs declare that they left out the noise of a noisy function, which makes it an easier problem";

  private ValidityWarnings() {}
}
