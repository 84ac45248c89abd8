package org.trialbook.analysis.comparison;

/** Something that limits what a comparison shows. */
public record Warning(Kind kind, String message) {

  /** What the warning is about. */
  public enum Kind {
    /** A source does not state its suite, dimension or budget. */
    SETUP,
    /** Evaluations outside the bounds or at NaN coordinates. */
    INVALID_POINTS,
    BELOW_OPTIMUM,
    /** A logged run may have met a noisy function without its noise. */
    NOISE,
    BUDGET,
    DIMENSION,
    VERSION,
    THRESHOLD,
    MISSING,
    UNFINISHED,
    FAILED,
    INSTANCES,
    DUPLICATE,
    SCALE,
    DIRECTION,
    NOT_FINITE,
    SMALL_SAMPLE,
    QUOTED,
    /** A source's own remark. */
    SOURCE
  }
}
