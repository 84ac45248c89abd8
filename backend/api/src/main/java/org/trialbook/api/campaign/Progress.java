package org.trialbook.api.campaign;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a campaign is.
 *
 * @param workerThreads those alive that can compute some of its pending runs
 * @param secondsLeft null unless it is running, with a worker, and a run has finished
 * @param waitingFor the versions that pending runs need and that no living worker has
 * @param outdated once it has ended, a sentence for each of its versions that has been replaced
 * @param failures the most frequent causes of failed runs
 */
public record Progress(
    CampaignStatus status,
    RunCounts runs,
    int workerThreads,
    @Nullable Double secondsLeft,
    List<String> waitingFor,
    List<String> outdated,
    List<Failure> failures,
    List<CellProgress> cells) {

  /** The runs of one algorithm on one function and dimension. */
  public record CellProgress(
      String algorithm, String suite, String function, int dimension, RunCounts runs) {}

  /** One cause, how many runs failed of it, and the first of them. */
  public record Failure(String cause, long runs, long firstRunId) {}
}
