package org.trialbook.suites.common;

import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.problem.Batch;

/** The transformation T_osz, which adds small smooth ripples to each coordinate. */
public final class Oscillation {
  private static final double DEPTH = 0.049;

  private Oscillation() {}

  /** Transforms the first so many numbers, none of which is negative, in place. */
  public static void applyToPositive(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      double log = Elementwise.log(Math.max(values[i], Double.MIN_NORMAL));
      double ripple = DEPTH * (Elementwise.sin(10 * log) + Elementwise.sin(7.9 * log));
      values[i] *= Elementwise.exp(ripple);
    }
  }

  /** As a {@link Step}. */
  public static void apply(Batch x, Batch z, Workspace workspace) {
    double[] in = x.data();
    double[] out = z.data();
    int length = x.length();
    // The least normal number stands in for 0, whose ripple is then multiplied by 0.
    for (int i = 0; i < length; i++) {
      out[i] = Math.max(Math.abs(in[i]), Double.MIN_NORMAL);
    }
    Elementwise.log(out, out, length);
    ripple(x, out, workspace);
    Elementwise.exp(out, out, length);
    for (int i = 0; i < length; i++) {
      out[i] *= in[i];
    }
  }

  /** Replaces each logarithm by the ripple that is added to it. */
  private static void ripple(Batch x, double[] logs, Workspace workspace) {
    double[] in = x.data();
    double[] fast = workspace.spare(x).data();
    double[] slow = workspace.altered(x).data();
    int length = x.length();
    for (int i = 0; i < length; i++) {
      // 1 or 0, without a branch that the processor would have to guess.
      double positive = Math.copySign(0.5, in[i]) + 0.5;
      fast[i] = logs[i] * (5.5 + positive * (10 - 5.5));
      slow[i] = logs[i] * (3.1 + positive * (7.9 - 3.1));
    }
    Elementwise.sin(fast, fast, length);
    Elementwise.sin(slow, slow, length);
    for (int i = 0; i < length; i++) {
      logs[i] = DEPTH * (fast[i] + slow[i]);
    }
  }
}
