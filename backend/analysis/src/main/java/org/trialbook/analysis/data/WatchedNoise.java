package org.trialbook.analysis.data;

import org.trialbook.core.problem.Noise;

/** Passes noise on, and so finds out whether a problem has any. */
public final class WatchedNoise implements Noise {
  private final Noise noise;
  private boolean drawn;

  public WatchedNoise(Noise noise) {
    this.noise = noise;
  }

  /** Whether any evaluation so far asked for noise. */
  public boolean wasDrawn() {
    return drawn;
  }

  @Override
  public double normal() {
    drawn = true;
    return noise.normal();
  }

  @Override
  public double uniform() {
    drawn = true;
    return noise.uniform();
  }
}
