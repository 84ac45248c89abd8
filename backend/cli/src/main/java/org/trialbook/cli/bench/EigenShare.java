package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trialbook.algorithms.operator.SymmetricEigen;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.random.RandomStream;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.Runner;

/** What a CoBiDE generation costs beyond one of DE, beside the eigen decompositions in it. */
final class EigenShare {
  private static final int DIMENSION = 30;
  private static final int POPULATION = 60;
  private static final int GENERATIONS = 2_000;
  private static final int ROUNDS = 15;

  /** CoBiDE's pb: the share of its generations that decompose a covariance. */
  private static final double SHARE = 0.4;

  private final Catalog catalog = BuiltIn.catalog();
  private final RandomStream random = new RandomStream(1);

  List<Reading> measure() throws IOException {
    List<Double> de = new ArrayList<>();
    List<Double> cobide = new ArrayList<>();
    List<Double> eigen = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      de.add(microsPerGeneration("de", round));
      cobide.add(microsPerGeneration("cobide", round));
      eigen.add(microsPerDecomposition());
    }
    double overhead = Stopwatch.median(cobide) - Stopwatch.median(de);
    return List.of(
        Reading.of(
            "CoBiDE generation on F3, D = 30",
            Stopwatch.median(cobide),
            "µs",
            Stopwatch.median(de),
            "DE's"),
        Reading.of(
            "  its overhead",
            overhead,
            "µs",
            SHARE * Stopwatch.median(eigen),
            "of EJML's eigen time"));
  }

  private double microsPerGeneration(String algorithm, int seed) throws IOException {
    Suite suite = catalog.suite("cec2005");
    Configuration configuration =
        catalog.algorithm(algorithm).configure(Map.of("NP", String.valueOf(POPULATION)));
    RunDefinition run =
        new RunDefinition(
            configuration,
            suite.problem("3", 1, DIMENSION),
            suite.version(),
            (long) POPULATION * GENERATIONS,
            null,
            seed);
    return 1e6 * Stopwatch.seconds(() -> Runner.run(catalog, run)) / GENERATIONS;
  }

  private double microsPerDecomposition() throws IOException {
    List<double[][]> matrices = Stream.generate(this::covariance).limit(GENERATIONS / 4).toList();
    SymmetricEigen eigen = new SymmetricEigen(DIMENSION);
    return 1e6 * Stopwatch.seconds(() -> matrices.forEach(eigen::decompose)) / matrices.size();
  }

  /** Of half a population of random points, as CoBiDE's is of the better half. */
  private double[][] covariance() {
    double[][] matrix = new double[DIMENSION][DIMENSION];
    for (int member = 0; member < POPULATION / 2; member++) {
      double[] point = DoubleStream.generate(random::normal).limit(DIMENSION).toArray();
      for (int row = 0; row < DIMENSION; row++) {
        for (int column = 0; column < DIMENSION; column++) {
          matrix[row][column] += point[row] * point[column];
        }
      }
    }
    return matrix;
  }
}
