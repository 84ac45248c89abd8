package org.trialbook.suites.common;

import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;

/**
 * The transformation T_asy: a positive v becomes v^(1 + β t √v), with t rising from 0 to 1.
 *
 * @param strengths β t for each coordinate
 */
public record Asymmetry(double[] strengths) implements Step {
  @Override
  public void apply(Batch x, Batch z, Workspace workspace) {
    Batch logs = workspace.spare(x);
    double[] in = x.data();
    double[] out = z.data();
    double[] exponents = logs.data();
    int length = x.length();
    // For the least normal number √v log v is so small that the factor is exactly 1.
    for (int i = 0; i < length; i++) {
      out[i] = Math.max(in[i], Double.MIN_NORMAL);
    }
    Elementwise.log(out, exponents, length);
    for (int i = 0; i < length; i++) {
      exponents[i] *= Math.sqrt(out[i]);
    }
    Rows.scale(logs, strengths, logs);
    Elementwise.exp(exponents, out, length);
    for (int i = 0; i < length; i++) {
      out[i] *= in[i];
    }
  }
}
