package org.trialbook.algorithms.cma;

import java.util.Arrays;
import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.problem.Box;
import org.trialbook.core.random.RandomStream;

/**
 * The normal distribution N(m, σ²C) of CMA-ES, with its update in the standard form: cumulative
 * step-size adaptation, and rank-one and rank-μ learning. The guards against a degenerate C or σ
 * are ours.
 */
final class CmaDistribution {
  private static final double LEAST_SIGMA = 1e-300;

  private final CmaConstants constants;
  private final int mu;
  private final double boxWidth;
  private final Covariance covariance;
  private final double[] mean;
  private final double[] newMean;
  private final double[] meanStep;
  private final double[] pSigma;
  private final double[] pc;

  /** y_1 to y_μ, then p_c: all that C learns from. */
  private final double[][] steps;

  private final double[] stepWeights;
  private double sigma;
  private int generation;

  static Parameter<Double> sigma0(double usual) {
    return Parameter.positive(
        "sigma0", usual, 1, "First step size, as a share of the mean width of the box.");
  }

  /** Starts at the given mean, with C = I and σ a share of the mean width of the box. */
  CmaDistribution(Box box, int lambda, double[] start, double sigma0) {
    int dimension = box.dimension();
    constants = CmaConstants.of(dimension, lambda);
    mu = constants.weights().length;
    boxWidth = Points.mean(box.upper()) - Points.mean(box.lower());
    covariance = new Covariance(dimension);
    mean = start.clone();
    newMean = new double[dimension];
    meanStep = new double[dimension];
    pSigma = new double[dimension];
    steps = new double[mu + 1][dimension];
    pc = steps[mu];
    stepWeights = Arrays.copyOf(constants.weights(), mu + 1);
    Points.scale(stepWeights, constants.cMu());
    stepWeights[mu] = constants.c1();
    sigma = limited(sigma0 * boxWidth);
  }

  /** Fills each step with σ·B·diag(d)·z. */
  void sampleSteps(RandomStream random, double[][] results) {
    covariance.sample(random, sigma, results);
  }

  /** Updates the distribution with the best μ members in both roles. */
  void update(Members members) {
    update(members.rank(), members, members);
  }

  /** Updates m from the mean points, and C from the shape points, of the best μ places. */
  void update(int[] ranking, Members meanPoints, Members shapePoints) {
    generation++;
    moveMean(ranking, meanPoints, shapePoints);
    double pathLength = advanceStepPath();
    learnShape(isStalled(pathLength));
    double excess = pathLength / constants.chi() - 1;
    double rate = constants.cSigma() / constants.dSigma();
    sigma *= StrictMath.exp(Math.min(1, rate * excess));
    normalise(shapePoints);
  }

  private void moveMean(int[] ranking, Members meanPoints, Members shapePoints) {
    Arrays.fill(newMean, 0);
    for (int k = 0; k < mu; k++) {
      Points.addScaled(newMean, constants.weights()[k], meanPoints.member(ranking[k]), newMean);
      inSigmas(shapePoints.member(ranking[k]), steps[k]);
    }
    inSigmas(newMean, meanStep);
    Points.copy(newMean, mean);
  }

  private void inSigmas(double[] point, double[] step) {
    Points.subtract(point, mean, step);
    Points.scale(step, 1 / sigma);
  }

  private double advanceStepPath() {
    Points.scale(pSigma, 1 - constants.cSigma());
    covariance.addWhitened(pathGain(constants.cSigma()), meanStep, pSigma);
    return Math.sqrt(Points.dot(pSigma, pSigma));
  }

  private double pathGain(double rate) {
    return Math.sqrt(rate * (2 - rate) * constants.muEff());
  }

  /** Whether h = 0: the step size is growing so fast that p_c must wait. */
  private boolean isStalled(double pathLength) {
    double filled = 1 - StrictMath.pow(1 - constants.cSigma(), 2.0 * generation);
    double limit = (1.4 + 2.0 / (mean.length + 1)) * constants.chi();
    return pathLength / Math.sqrt(filled) >= limit;
  }

  private void learnShape(boolean stalled) {
    double cc = constants.cc();
    double decay = 1 - constants.c1() - constants.cMu();
    Points.scale(pc, 1 - cc);
    if (stalled) {
      decay += constants.c1() * cc * (2 - cc);
    } else {
      Points.addScaled(pc, pathGain(cc), meanStep, pc);
    }
    covariance.learn(decay, steps, stepWeights);
  }

  /** Moves the size of C into σ, which prevents underflow and leaves the distribution as it is. */
  private void normalise(Members members) {
    double size = Math.sqrt(covariance.decompose());
    Points.scale(pc, 1 / size);
    sigma *= size;
    if (!Double.isFinite(sigma) || !Points.isFinite(pSigma) || !Points.isFinite(pc)) {
      reset(members);
    }
    sigma = limited(sigma);
  }

  private void reset(Members members) {
    covariance.reset();
    Arrays.fill(pSigma, 0);
    Arrays.fill(pc, 0);
    double squares = 0;
    for (int i = 0; i < members.size(); i++) {
      squares += Points.squaredDistance(members.member(i), mean);
    }
    sigma = Math.sqrt(squares / members.size() / mean.length);
  }

  private double limited(double stepSize) {
    return Math.max(LEAST_SIGMA, stepSize < boxWidth ? stepSize : boxWidth);
  }

  double[] mean() {
    return mean;
  }

  /** The deviation along the longest axis, since C's largest eigenvalue is 1. */
  double sigma() {
    return sigma;
  }

  Covariance covariance() {
    return covariance;
  }

  double[] pc() {
    return pc;
  }

  /** g, the updates made so far. */
  int generation() {
    return generation;
  }
}
