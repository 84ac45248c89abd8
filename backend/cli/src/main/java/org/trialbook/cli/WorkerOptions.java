package org.trialbook.cli;

import picocli.CommandLine.Option;

/** How many runs a process computes at once. */
class WorkerOptions {
  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Worker threads. Default: one for each processor.")
  private int workers = Runtime.getRuntime().availableProcessors();

  int threads() {
    return workers;
  }
}
