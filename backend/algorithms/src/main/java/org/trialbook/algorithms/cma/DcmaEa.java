package org.trialbook.algorithms.cma;

import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.core.Citation;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * DCMA-EA as its text describes it (Ghosh et al. 2011): a mutant is a CMA-ES sample round a blend
 * of the mean and the target, plus a difference vector; crossover and selection are DE's.
 *
 * <p>The misprints in equations 18, 21 and 24 are mended as in the authors' later program. Equation
 * 35 prints x_r1 as the base where the prose says the target; we follow the prose. Our choices are
 * σ0, redrawing at the bounds, and that the survivors feed the update.
 */
public final class DcmaEa implements Generational {
  static final Parameter<Integer> NP = Parameters.populationSize(50, 4);
  static final Parameter<Double> SIGMA0 = CmaDistribution.sigma0(0.3);
  private static final Parameter<Double> CRM =
      Parameter.probability("CRm", 0.6, "Mean of the crossover rates.");
  private static final Parameter<Base> BASE =
      Parameter.choice(
          "base",
          Base.TARGET,
          "What the mean is blended with: as in the prose, or in equation 35.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("dcma-ea", "DCMA-EA")
          .summary("CMA-ES samples with DE's difference vector, crossover and selection.")
          .cites(
              Citation.conference(
                  "Ghosh, S.; Roy, S.; Islam, Sk. M.; Das, S.; Suganthan, P. N.",
                  2011,
                  "A differential covariance matrix adaptation evolutionary algorithm for global"
                      + " optimization",
                  "IEEE Symposium on Differential Evolution",
                  ""))
          .parameters(NP, CRM, SIGMA0, BASE)
          .series("sigma", "condition")
          .dependsOnBudget()
          .build(Generational.factory(DcmaEa::new));

  private enum Base {
    TARGET,
    R1;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final Search search;
  private final double CRm;
  private final Base base;
  private final Population population;
  private final Mutations mutations;
  private final CmaDistribution distribution;
  private final double[][] steps;

  /** The distribution at the start: round the centroid of the first population. */
  static CmaDistribution around(Members population, Configuration configuration, Search search) {
    double[] centroid = new double[search.dimension()];
    for (int i = 0; i < population.size(); i++) {
      Points.addScaled(centroid, 1.0 / population.size(), population.member(i), centroid);
    }
    return new CmaDistribution(
        search.box(), configuration.get(NP), centroid, configuration.get(SIGMA0));
  }

  private DcmaEa(Configuration configuration, Search search) {
    this.search = search;
    CRm = configuration.get(CRM);
    base = configuration.get(BASE);
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, search.random());
    distribution = around(population, configuration, search);
    steps = new double[population.size()][search.dimension()];
  }

  @Override
  public void generation() {
    distribution.update(population);
    distribution.sampleSteps(search.random(), steps);
    double G = (double) search.budget() / population.size();
    int g = distribution.generation();
    double P = (1 + g / G) / 2;
    for (int i = 0; i < population.size(); i++) {
      buildTrial(i, P);
    }
    population.evaluateAndSelect();
  }

  /** v = (1 - P)·m + P·x_i + F(x_r1 - x_r2) + σ·B·diag(d)·z. */
  private void buildTrial(int i, double P) {
    double F = search.random().uniform(0.5, 1);
    double CR = Draws.truncatedNormal(search.random(), CRm, 0.1);
    double[] trial = population.trial(i);
    mutations.drawDonors(i, 2);
    double[] own = base == Base.TARGET ? population.member(i) : mutations.donor(1);
    Mutations.moveTowards(distribution.mean(), P, own, trial);
    Points.addDifference(trial, F, mutations.donor(1), mutations.donor(2), trial);
    Points.addScaled(trial, 1, steps[i], trial);
    Repair.REDRAW.thenCross(search, CR, population.member(i), trial);
  }

  @Override
  public void record() {
    population.record(distribution.sigma(), distribution.covariance().condition());
  }
}
