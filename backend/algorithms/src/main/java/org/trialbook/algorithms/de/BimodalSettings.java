package org.trialbook.algorithms.de;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.random.RandomStream;

/** Each member's F and CR in CoBiDE and RCLDE: kept after a win, and drawn anew after a loss. */
final class BimodalSettings {
  static final Parameter<Double> CR_FLOOR =
      Parameter.probability(
          "crFloor", 0.1, "Replaces a drawn CR of 0 or less: 0.1 in CoBiDE's program, 0 on paper.");

  final double[] F;
  final double[] CR;
  private final IntConsumer renewal;

  /** Pairs from the two bimodal distributions. */
  BimodalSettings(int NP, RandomStream random, double crFloor) {
    F = new double[NP];
    CR = new double[NP];
    renewal =
        i -> {
          F[i] = drawF(random);
          CR[i] = drawCR(random, crFloor);
        };
    IntStream.range(0, NP).forEach(renewal);
  }

  /** One pair for all members and all time, as the ablation CoBiDE-1 has. */
  BimodalSettings(int NP, double F, double CR) {
    this.F = Points.filled(NP, F);
    this.CR = Points.filled(NP, CR);
    renewal = i -> {};
  }

  private static double drawF(RandomStream random) {
    return Draws.positiveCauchy(random, random.chance(0.5) ? 0.65 : 1.0);
  }

  private static double drawCR(RandomStream random, double crFloor) {
    double CR = random.cauchy(random.chance(0.5) ? 0.1 : 0.95, 0.1);
    return CR <= 0 ? crFloor : Math.min(1, CR);
  }

  /** Evaluates the trials and selects. Each member whose trial lost gets a new pair. */
  void selectAndRenew(Population population) {
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (!population.select(i)) {
        renewal.accept(i);
      }
    }
  }
}
