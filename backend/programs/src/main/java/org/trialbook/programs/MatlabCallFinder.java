package org.trialbook.programs;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.trialbook.core.problem.Box;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.MatlabArgument;

/**
 * Finds the call that fits a budget. Functions spend N, 2N or any other number of evaluations an
 * iteration, and steer by t / MaxIter. Three short dry runs count them, so that the last iteration
 * and the budget end together. They also show whether the function needs scalar bounds.
 */
final class MatlabCallFinder {
  private static final int STEP = 5;

  /** A dry run that evaluates this many times N an iteration takes no notice of MaxIter. */
  private static final int MOST_POPULATIONS_AN_ITERATION = 50;

  /** Where the count varies, this share of the mean is relied on. */
  private static final double SAFE_SHARE = 0.8;

  private static final String NOT_COUNTED =
      "a short dry run raised an error, so MaxIter assumes N evaluations an iteration.";

  private final HostPool pool;
  private final Program program;
  private final ServedRun run;
  private final int population;

  /** {@code run} gives the box and the budget, and is not evaluated. */
  MatlabCallFinder(HostPool pool, Program program, ServedRun run, int population) {
    this.pool = pool;
    this.program = program;
    this.run = run;
    this.population = population;
  }

  MatlabCall find() {
    return fitted(false)
        .or(() -> isCube(run.box()) ? fitted(true) : Optional.empty())
        .orElseGet(() -> call(usualIterations(), false, NOT_COUNTED));
  }

  private Optional<MatlabCall> fitted(boolean scalarBounds) {
    long[] counts = new long[3];
    for (int k = 0; k < counts.length; k++) {
      OptionalLong count = dryRun(STEP * (k + 2), scalarBounds);
      if (count.isEmpty()) {
        return Optional.empty();
      }
      counts[k] = count.getAsLong();
    }
    return Optional.of(fitTo(counts, scalarBounds));
  }

  private MatlabCall fitTo(long[] counts, boolean scalarBounds) {
    double perIteration = (counts[2] - counts[0]) / (2.0 * STEP);
    if (perIteration <= 0) {
      return call(usualIterations(), scalarBounds, "");
    }
    if (counts[2] - counts[1] == counts[1] - counts[0]) {
      double beforeTheLoop = counts[0] - 2 * STEP * perIteration;
      return call(roundedUp((run.budget() - beforeTheLoop) / perIteration), scalarBounds, "");
    }
    double reliable = Math.min(population, SAFE_SHARE * perIteration);
    long iterations = roundedUp(run.budget() / reliable) + 1;
    String note =
        "the evaluations of an iteration vary, around %d. MaxIter is %d, and the budget"
                .formatted(Math.round(perIteration), iterations)
            + " will end near iteration %d.".formatted(Math.round(run.budget() / perIteration));
    return call(iterations, scalarBounds, note);
  }

  /** Its evaluations; nothing if the function raised an error. */
  private OptionalLong dryRun(int iterations, boolean scalarBounds) {
    boolean takesIterations =
        program.manifest().entry().arguments().contains(MatlabArgument.ITERATIONS.word());
    long most =
        takesIterations
            ? (long) MOST_POPULATIONS_AN_ITERATION * population * iterations
            : (long) population * iterations;
    MatlabCall call = call(iterations, scalarBounds, "");
    DryRun dry = new DryRun(run.box(), run.budget(), most, call::answer, run::abandoned);
    Ending ending = pool.serve(program, dry);
    if (!dry.running()) {
      return OptionalLong.of(0);
    }
    if (ending.kind() != Ending.Kind.ENDED) {
      // A guess in place of the count would change the run's bits.
      String file = program.manifest().entry().file();
      throw new ProgramFailure(ending.explain(file + " failed in a dry run: " + ending.problem()));
    }
    return ending.problem().isEmpty() ? OptionalLong.of(dry.evaluations()) : OptionalLong.empty();
  }

  private long usualIterations() {
    return roundedUp((double) run.budget() / population);
  }

  private MatlabCall call(long iterations, boolean scalarBounds, String note) {
    String points = program.manifest().entry().points();
    return new MatlabCall(population, iterations, scalarBounds, points, note);
  }

  private static long roundedUp(double iterations) {
    return Math.max(1, (long) Math.ceil(iterations));
  }

  private static boolean isCube(Box box) {
    return Arrays.stream(box.lower()).distinct().count() == 1
        && Arrays.stream(box.upper()).distinct().count() == 1;
  }
}
