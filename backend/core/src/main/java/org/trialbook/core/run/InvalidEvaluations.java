package org.trialbook.core.run;

/**
 * The evaluations of one run that broke the problem's rules. No point is in both counts.
 *
 * @param outsideBox those at points outside the bounds; always 0 on a problem without bounds
 * @param atNaN those at points with a coordinate that is NaN
 */
public record InvalidEvaluations(long outsideBox, long atNaN) {
  public static final InvalidEvaluations NONE = new InvalidEvaluations(0, 0);
}
