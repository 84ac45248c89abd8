package org.trialbook.algorithms.cma;

import java.util.Arrays;
import org.trialbook.algorithms.operator.Points;

/**
 * The standard constants of CMA-ES, for a dimension D and a population size λ.
 *
 * @param weights w_1 to w_μ, which sum to 1
 * @param muEff μ_eff, the effective number of parents
 * @param cSigma c_σ, the learning rate of the step size's path p_σ
 * @param dSigma d_σ, the damping of the step size
 * @param cc c_c, the learning rate of the covariance's path p_c
 * @param c1 c_1, the rate of the rank-one update
 * @param cMu c_μ, the rate of the rank-μ update
 * @param chi χ, the mean length of a standard normal vector
 */
record CmaConstants(
    double[] weights,
    double muEff,
    double cSigma,
    double dSigma,
    double cc,
    double c1,
    double cMu,
    double chi) {

  static CmaConstants of(double D, int lambda) {
    double[] weights = weights(lambda / 2);
    double muEff = 1 / Points.dot(weights, weights);
    double cSigma = (muEff + 2) / (D + muEff + 5);
    double excess = Math.max(0, Math.sqrt((muEff - 1) / (D + 1)) - 1);
    double dSigma = 1 + cSigma + 2 * excess;
    double cc = (4 + muEff / D) / (D + 4 + 2 * muEff / D);
    double c1 = 2 / ((D + 1.3) * (D + 1.3) + muEff);
    double cMu = 2 * (muEff - 2 + 1 / muEff) / ((D + 2) * (D + 2) + muEff);
    double chi = Math.sqrt(D) * (1 - 1 / (4 * D) + 1 / (21 * D * D));
    return new CmaConstants(weights, muEff, cSigma, dSigma, cc, c1, Math.min(1 - c1, cMu), chi);
  }

  private static double[] weights(int mu) {
    double[] weights = new double[mu];
    Arrays.setAll(weights, k -> StrictMath.log(mu + 0.5) - StrictMath.log(k + 1));
    Points.scale(weights, 1 / Points.sum(weights));
    return weights;
  }
}
