package org.trialbook.programs;

/**
 * What a function {@code ALG(N, MaxIter, lb, ub, dim, fobj)} is called with.
 *
 * @param scalarBounds whether lb and ub are single numbers, and not rows
 * @param note what the author should know of MaxIter; else empty
 */
record MatlabCall(
    int population, long iterations, boolean scalarBounds, String points, String note) {
  /** The host asks for these as if they were parameters. */
  String answer(DeclaredParameter asked) {
    return switch (asked.name()) {
      case "N" -> String.valueOf(population);
      case "MaxIter" -> String.valueOf(iterations);
      case "scalar bounds" -> String.valueOf(scalarBounds);
      case "points" -> points;
      default -> throw new IllegalArgumentException("The host asks for " + asked.name());
    };
  }
}
