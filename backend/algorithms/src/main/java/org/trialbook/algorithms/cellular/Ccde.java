package org.trialbook.algorithms.cellular;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.algorithms.operator.Brood;
import org.trialbook.algorithms.operator.ChaoticLocalSearch;
import org.trialbook.algorithms.operator.Crossover;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Optimizer;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;
import org.trialbook.core.algorithm.Search;

/**
 * ccDE (Ding and Zheng 2015), reconstructed from the paper's prose. Members sit on a torus, and a
 * life rule says which of them evolve. Each takes its parents from its neighbours and its trial
 * from an orthogonal array; a chaotic local search then works on the best.
 *
 * <p>The paper states the neighbourhood C9 and the array's size and tiling. Our choices are NP, F,
 * the life rule and its density, how parents are picked, dead cells as parents, reseeding an empty
 * grid, redrawing at the bounds, and counting all 12 rows as evaluations.
 */
public final class Ccde implements Generational {
  private static final Parameter<Integer> ROWS = side("rows", "Rows of the grid.");
  private static final Parameter<Integer> COLUMNS = side("columns", "Columns of the grid.");
  private static final Parameter<Double> SCALE_FACTOR = Parameters.scaleFactor(0.5);
  private static final Parameter<Double> CROSSOVER_RATE = Parameters.crossoverRate(0.9);
  private static final Parameter<Neighbourhood> NEIGHBOURHOOD =
      Parameter.choice("neighbourhood", Neighbourhood.C9, "The cells that can be parents.");
  private static final Parameter<ParentChoice> PARENTS =
      Parameter.choice("parents", ParentChoice.BEST, "How parents are picked among them.");
  private static final Parameter<Set<Integer>> S =
      Parameter.subset(
          "S", Set.of(1, 2, 3, 4), 0, 8, "Counts of live touching cells that keep a cell alive.");
  private static final Parameter<Set<Integer>> B =
      Parameter.subset(
          "B", Set.of(4, 5, 6, 7), 0, 8, "Counts of live touching cells that bring one to life.");
  private static final Parameter<Double> DENSITY =
      Parameter.positive("density", 0.5, 1, "Probability that a cell starts alive.");

  public static final Algorithm ALGORITHM =
      declare("ccde", "ccDE", "Cellular DE with orthogonal crossover and chaotic local search.")
          .cites(ChaoticLocalSearch.PAPER)
          .parameters(ChaoticLocalSearch.M, ChaoticLocalSearch.TRIES)
          .series("localGains")
          .build(configuration -> optimizer(configuration, Variant.COMPLETE));

  public static final Algorithm WITHOUT_LOCAL_SEARCH =
      declare("cde", "cDE", "ccDE without the chaotic local search.")
          .build(configuration -> optimizer(configuration, Variant.WITHOUT_LOCAL_SEARCH));

  public static final Algorithm WITH_BINOMIAL_CROSSOVER =
      declare("bcde", "bcDE", "ccDE with one binomial trial in place of the orthogonal array.")
          .cites(ChaoticLocalSearch.PAPER)
          .parameters(CROSSOVER_RATE, ChaoticLocalSearch.M, ChaoticLocalSearch.TRIES)
          .series("localGains")
          .build(configuration -> optimizer(configuration, Variant.BINOMIAL));

  private enum Variant {
    COMPLETE,
    WITHOUT_LOCAL_SEARCH,
    BINOMIAL
  }

  private final Search search;
  private final double F;
  private final OptionalDouble binomialCR;
  private final ParentChoice parentChoice;
  private final int[][] neighbours;
  private final Population grid;
  private final Life life;
  private final OrthogonalArray array;
  private final Brood brood;
  private final @Nullable ChaoticLocalSearch localSearch;

  private static Parameter<Integer> side(String name, String help) {
    return new Parameter<>(name, help, new ParameterType.Whole(3, 1000), 10);
  }

  private static Algorithm.Builder declare(String name, String title, String summary) {
    return Algorithm.named(name, title)
        .summary(summary)
        .cites(
            Citation.article(
                "Ding, Q.; Zheng, G.",
                2015,
                "The cellular differential evolution based on chaotic local search",
                "Mathematical Problems in Engineering",
                2015,
                "128902"))
        .reconstruction(
            "The paper's equations and tables were not available, and no program. The grid size,"
                + " F, the life rule, the choice of parents and the local search are our reading.")
        .parameters(ROWS, COLUMNS, SCALE_FACTOR, NEIGHBOURHOOD, PARENTS, S, B, DENSITY)
        .series("liveCells");
  }

  private static Optimizer optimizer(Configuration configuration, Variant variant) {
    Neighbourhood shape = configuration.get(NEIGHBOURHOOD);
    for (Parameter<Integer> side : List.of(ROWS, COLUMNS)) {
      Parameters.requireAtLeast(
          side.name(), configuration.get(side), shape.leastSide(), "neighbourhood " + shape);
    }
    return Generational.optimizer(search -> new Ccde(configuration, search, variant));
  }

  private Ccde(Configuration configuration, Search search, Variant variant) {
    this.search = search;
    boolean binomial = variant == Variant.BINOMIAL;
    F = configuration.get(SCALE_FACTOR);
    binomialCR =
        binomial ? OptionalDouble.of(configuration.get(CROSSOVER_RATE)) : OptionalDouble.empty();
    parentChoice = configuration.get(PARENTS);
    int rows = configuration.get(ROWS);
    int columns = configuration.get(COLUMNS);
    neighbours = configuration.get(NEIGHBOURHOOD).on(rows, columns);
    grid = new Population(search, rows * columns);
    Life.Rule rule =
        new Life.Rule(configuration.get(S), configuration.get(B), configuration.get(DENSITY));
    life = new Life(rows, columns, rule, search.random());
    array = new OrthogonalArray(search.dimension());
    brood = new Brood(search, grid, binomial ? 1 : OrthogonalArray.ROWS);
    localSearch =
        variant == Variant.WITHOUT_LOCAL_SEARCH
            ? null
            : new ChaoticLocalSearch(configuration, search);
  }

  @Override
  public void generation() {
    for (int cell = 0; cell < grid.size(); cell++) {
      if (life.isAlive(cell)) {
        mutate(cell, grid.trial(cell));
        cross(cell, grid.trial(cell));
      }
    }
    brood.evaluateAndSelect();
    if (localSearch != null) {
      localSearch.improveBest(grid);
    }
    life.step();
  }

  private void mutate(int cell, double[] mutant) {
    int[] parents = neighbours[cell];
    parentChoice.pick(parents, grid, search.random());
    Points.addDifference(
        grid.member(parents[0]), F, grid.member(parents[1]), grid.member(parents[2]), mutant);
    Repair.REDRAW.apply(search, grid.member(cell), mutant);
  }

  private void cross(int cell, double[] mutant) {
    if (binomialCR.isPresent()) {
      Crossover.BIN.cross(search.random(), binomialCR.getAsDouble(), grid.member(cell), mutant);
      Points.copy(mutant, brood.next(cell));
      return;
    }
    for (int row = 0; row < OrthogonalArray.ROWS; row++) {
      array.cross(row, grid.member(cell), mutant, brood.next(cell));
    }
  }

  @Override
  public void record() {
    if (localSearch == null) {
      grid.record(life.liveCells());
    } else {
      grid.record(life.liveCells(), localSearch.gains());
    }
  }
}
