package org.trialbook.analysis.data;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;

/**
 * One run as comparisons and exports see it, whether it comes from the database or from a file.
 *
 * @param id the stored run's id; null for a run that is only in a file
 * @param algorithm the label of its {@link DatasetColumn}
 * @param suiteVersion empty if unknown
 * @param repetition from 1
 * @param budget the evaluations it was allowed; 0 if unknown
 * @param evaluations those it spent; 0 if unknown
 * @param result what is compared: the error if {@code isError}, else the objective value; it means
 *     nothing unless the run is finished
 * @param optimum the least objective value, which added to an error gives the value
 * @param target the result at which the run was told to stop
 * @param traceDigest empty if unknown
 * @param curve its best result over time: the summary of a stored run, all that a file has, or
 *     empty
 * @param timing null unless Trialbook took the CPU time
 * @param invalid null if they were not counted
 * @param noise whether a logged run's evaluations included noise; null if its client did not say
 */
public record RunRecord(
    @Nullable Long id,
    String algorithm,
    ProblemKey problem,
    String suiteVersion,
    int repetition,
    @Nullable Long seed,
    RunStatus status,
    Origin origin,
    long budget,
    long evaluations,
    long generations,
    double result,
    boolean isError,
    @Nullable Double optimum,
    @Nullable Double target,
    @Nullable Double cpuSeconds,
    String traceDigest,
    Curve curve,
    @Nullable Timing timing,
    @Nullable InvalidEvaluations invalid,
    @Nullable Boolean noise) {

  /** Starts a finished, imported run whose result is an error. */
  public static Builder builder(String algorithm, ProblemKey problem) {
    return new Builder().algorithm(algorithm).problem(problem);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder(algorithm, problem)
        .id(id)
        .suiteVersion(suiteVersion)
        .repetition(repetition)
        .seed(seed)
        .status(status)
        .origin(origin)
        .budget(budget)
        .evaluations(evaluations)
        .generations(generations)
        .result(result)
        .isError(isError)
        .optimum(optimum)
        .target(target)
        .cpuSeconds(cpuSeconds)
        .traceDigest(traceDigest)
        .curve(curve)
        .timing(timing)
        .invalid(invalid)
        .noise(noise);
  }

  /** Collects a record part by part. */
  public static final class Builder {
    private @Nullable Long id;
    private String algorithm = "";
    private ProblemKey problem = new ProblemKey("", "", 1, 0);
    private String suiteVersion = "";
    private int repetition = 1;
    private @Nullable Long seed;
    private RunStatus status = RunStatus.FINISHED;
    private Origin origin = Origin.IMPORTED;
    private long budget;
    private long evaluations;
    private long generations;
    private double result = Double.NaN;
    private boolean isError = true;
    private @Nullable Double optimum;
    private @Nullable Double target;
    private @Nullable Double cpuSeconds;
    private String traceDigest = "";
    private Curve curve = Curve.EMPTY;
    private @Nullable Timing timing;
    private @Nullable InvalidEvaluations invalid;
    private @Nullable Boolean noise;

    private Builder() {}

    public Builder id(@Nullable Long value) {
      id = value;
      return this;
    }

    public Builder algorithm(String value) {
      algorithm = value;
      return this;
    }

    public Builder problem(ProblemKey value) {
      problem = value;
      return this;
    }

    public Builder suiteVersion(String value) {
      suiteVersion = value;
      return this;
    }

    public Builder repetition(int value) {
      repetition = value;
      return this;
    }

    public Builder seed(@Nullable Long value) {
      seed = value;
      return this;
    }

    public Builder status(RunStatus value) {
      status = value;
      return this;
    }

    public Builder origin(Origin value) {
      origin = value;
      return this;
    }

    public Builder budget(long value) {
      budget = value;
      return this;
    }

    public Builder evaluations(long value) {
      evaluations = value;
      return this;
    }

    public Builder generations(long value) {
      generations = value;
      return this;
    }

    public Builder result(double value) {
      result = value;
      return this;
    }

    public Builder isError(boolean value) {
      isError = value;
      return this;
    }

    public Builder optimum(@Nullable Double value) {
      optimum = value;
      return this;
    }

    public Builder target(@Nullable Double value) {
      target = value;
      return this;
    }

    public Builder cpuSeconds(@Nullable Double value) {
      cpuSeconds = value;
      return this;
    }

    public Builder traceDigest(String value) {
      traceDigest = value;
      return this;
    }

    public Builder curve(Curve value) {
      curve = value;
      return this;
    }

    public Builder timing(@Nullable Timing value) {
      timing = value;
      return this;
    }

    public Builder invalid(@Nullable InvalidEvaluations value) {
      invalid = value;
      return this;
    }

    public Builder noise(@Nullable Boolean value) {
      noise = value;
      return this;
    }

    public RunRecord build() {
      return new RunRecord(
          id,
          algorithm,
          problem,
          suiteVersion,
          repetition,
          seed,
          status,
          origin,
          budget,
          evaluations,
          generations,
          result,
          isError,
          optimum,
          target,
          cpuSeconds,
          traceDigest,
          curve,
          timing,
          invalid,
          noise);
    }
  }
}
