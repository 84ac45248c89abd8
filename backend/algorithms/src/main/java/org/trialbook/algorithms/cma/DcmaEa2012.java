package org.trialbook.algorithms.cma;

import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.Successes;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * DCMA-EA as the program of its journal version has it (Ghosh et al. 2012). The distribution learns
 * from the mutants of the best trials, and F and CR follow the successful values.
 *
 * <p>The program ignores the box, forces no coordinate in the crossover and lets r1 or r2 be the
 * target. We use the rules of the other algorithms instead, with σ0 and redrawing at the bounds.
 */
public final class DcmaEa2012 implements Generational {
  private static final Parameter<Double> CRM =
      Parameter.probability("CRm", 0.7, "First mean of the crossover rates.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("dcma-ea-2012", "DCMA-EA-2012")
          .summary("DCMA-EA as in its authors' program, which differs from the 2011 text.")
          .cites(
              Citation.article(
                  "Ghosh, S.; Das, S.; Roy, S.; Islam, Sk. M.; Suganthan, P. N.",
                  2012,
                  "A differential covariance matrix adaptation evolutionary algorithm for real"
                      + " parameter optimization",
                  "Information Sciences",
                  182,
                  "199-219"))
          .parameters(DcmaEa.NP, CRM, DcmaEa.SIGMA0)
          .series("sigma", "condition", "meanF", "meanCR")
          .build(Generational.factory(DcmaEa2012::new));

  private final Search search;
  private final RandomStream random;
  private final Population population;

  /** Each slot's last mutant, with the value of the trial that was made from it. */
  private final Members mutants;

  private final Mutations mutations;
  private final CmaDistribution distribution;
  private final Successes successes;
  private final double[][] steps;
  private final double[] F;
  private final double[] CR;
  private double Fm = 0.5;
  private double CRm;

  private DcmaEa2012(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    CRm = configuration.get(CRM);
    population = new Population(search, configuration.get(DcmaEa.NP));
    int NP = population.size();
    mutants = population.copyFirst(NP, NP);
    mutations = new Mutations(population, random);
    distribution = DcmaEa.around(population, configuration, search);
    successes = new Successes(NP);
    steps = new double[NP][search.dimension()];
    F = new double[NP];
    CR = new double[NP];
  }

  @Override
  public void generation() {
    distribution.update(mutants.rank(), mutants, population);
    distribution.sampleSteps(random, steps);
    for (int i = 0; i < population.size(); i++) {
      F[i] = Draws.positiveCauchy(random, Fm);
      CR[i] = Draws.clippedNormal(random, CRm, 0.1);
      mutate(i, mutants.member(i));
      Points.copy(mutants.member(i), population.trial(i));
    }
    population.crossBinomially(CR);
    select();
    if (successes.count() > 0) {
      adapt();
    }
  }

  /** v ← 0.8·m + 0.2·v + F(x_r1 - x_r2) + 0.8·σ·B·diag(d)·z. */
  private void mutate(int i, double[] mutant) {
    Mutations.moveTowards(distribution.mean(), 0.2, mutant, mutant);
    mutations.bestOne(i, mutant, F[i], mutant);
    Points.addScaled(mutant, 0.8, steps[i], mutant);
    Repair.REDRAW.apply(search, population.member(i), mutant);
  }

  private void select() {
    successes.clear();
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      mutants.set(i, mutants.member(i), population.trialValue(i));
      if (population.selectStrictly(i)) {
        successes.add(i);
      }
    }
  }

  private void adapt() {
    CRm = follow(CRm, 0.9, 0.001, successes.powerMean(CR));
    double memory = Points.mean(F) < 0.85 ? 0.9 : 0.8;
    Fm = follow(Fm, memory, 0.01, successes.powerMean(F));
  }

  private double follow(double old, double memory, double jitter, double successful) {
    double oldWeight = memory + jitter * Math.abs(random.normal());
    double newWeight = 0.1 * (1 + jitter * Math.abs(random.normal()));
    return oldWeight * old + newWeight * successful;
  }

  @Override
  public void record() {
    population.record(distribution.sigma(), distribution.covariance().condition(), Fm, CRm);
  }
}
