package org.trialbook.suites.cec2005;

import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.suites.common.DefinedSuite;
import org.trialbook.suites.common.Definition;
import org.trialbook.suites.common.Landscape;
import org.trialbook.suites.common.Objective;

/**
 * The 25 functions of the CEC 2005 competition on real-parameter optimisation. Where the
 * organisers' report and their three programs disagree, docs/suites-cec2005.md says which we
 * follow.
 */
public final class Cec2005 extends DefinedSuite {
  public static final Citation REPORT =
      Citation.report(
          "Suganthan, P. N.; Hansen, N.; Liang, J. J.; Deb, K.; Chen, Y.-P.; Auger, A.; Tiwari, S.",
          2005,
          "Problem definitions and evaluation criteria for the CEC 2005 special session on"
              + " real-parameter optimization",
          "Nanyang Technological University");

  private static final int LAST_SINGLE = 14;
  private static final Dimensions DIMENSIONS = Dimensions.only(2, 10, 30, 50);

  private record Row(int number, String name, double lower, double upper, double bias) {}

  private static final List<Row> TABLE =
      List.of(
          new Row(1, "Shifted sphere", -100, 100, -450),
          new Row(2, "Shifted Schwefel 1.2", -100, 100, -450),
          new Row(3, "Shifted rotated high-conditioned elliptic", -100, 100, -450),
          new Row(4, "Shifted Schwefel 1.2 with noise", -100, 100, -450),
          new Row(5, "Schwefel 2.6 with the optimum on the bounds", -100, 100, -310),
          new Row(6, "Shifted Rosenbrock", -100, 100, 390),
          new Row(7, "Shifted rotated Griewank without bounds", 0, 600, -180),
          new Row(8, "Shifted rotated Ackley with the optimum on the bounds", -32, 32, -140),
          new Row(9, "Shifted Rastrigin", -5, 5, -330),
          new Row(10, "Shifted rotated Rastrigin", -5, 5, -330),
          new Row(11, "Shifted rotated Weierstrass", -0.5, 0.5, 90),
          new Row(12, "Schwefel 2.13", -Math.PI, Math.PI, -460),
          new Row(13, "Shifted expanded Griewank of Rosenbrock", -3, 1, -130),
          new Row(14, "Shifted rotated expanded Schaffer F6", -100, 100, -300),
          new Row(15, "Composition 1", -5, 5, 120),
          new Row(16, "Rotated composition 1", -5, 5, 120),
          new Row(17, "Rotated composition 1 with noise", -5, 5, 120),
          new Row(18, "Rotated composition 2", -5, 5, 10),
          new Row(19, "Rotated composition 2 with a narrow basin", -5, 5, 10),
          new Row(20, "Rotated composition 2 with the optimum on the bounds", -5, 5, 10),
          new Row(21, "Rotated composition 3", -5, 5, 360),
          new Row(22, "Rotated composition 3 with high-conditioned matrices", -5, 5, 360),
          new Row(23, "Non-continuous rotated composition 3", -5, 5, 360),
          new Row(24, "Rotated composition 4", -5, 5, 260),
          new Row(25, "Rotated composition 4 without bounds", 2, 5, 260));

  private static final Set<Integer> UNBOUNDED = Set.of(7, 25);

  public Cec2005() {
    super("cec2005", "CEC2005", 1, TABLE.stream().map(Cec2005::define).toList());
  }

  @Override
  public Protocol protocol() {
    return new Protocol(
        25,
        List.of(10, 30, 50),
        List.of(1),
        dimension -> 10_000L * dimension,
        (budget, dimension) ->
            LongStream.of(1_000, 10_000, 100_000, budget)
                .filter(checkpoint -> checkpoint <= budget)
                .distinct()
                .toArray());
  }

  @Override
  public List<Citation> citations() {
    return List.of(REPORT);
  }

  private static Definition define(Row row) {
    int number = row.number();
    return new Definition(
        SuiteFunction.numbered(number, row.name(), group(number), DIMENSIONS, successError(number)),
        dimension -> new Landscape(objective(number, dimension), box(row, dimension), row.bias()));
  }

  private static Objective objective(int number, int dimension) {
    return number <= LAST_SINGLE
        ? new SingleFunctions(dimension).numbered(number)
        : new HybridFunctions(dimension).numbered(number);
  }

  private static Box box(Row row, int dimension) {
    return UNBOUNDED.contains(row.number())
        ? Box.startingIn(dimension, row.lower(), row.upper())
        : Box.cube(dimension, row.lower(), row.upper());
  }

  private static String group(int number) {
    if (number <= 5) {
      return "Unimodal";
    }
    if (number <= 12) {
      return "Basic multimodal";
    }
    return number <= LAST_SINGLE ? "Expanded multimodal" : "Hybrid composition";
  }

  private static double successError(int number) {
    if (number <= 5) {
      return 1e-6;
    }
    return number <= 16 ? 1e-2 : 1e-1;
  }
}
