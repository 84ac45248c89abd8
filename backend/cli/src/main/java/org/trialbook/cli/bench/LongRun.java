package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;
import org.trialbook.api.campaign.Replay;
import org.trialbook.api.spec.Overrides;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.client.Route;
import org.trialbook.formats.ExportOption;

/** One run of a million generations, within whatever heap the benchmark was given. */
final class LongRun {
  private static final String SPEC =
      "{name: long, runs: 1, budget: 5e6, algorithms: [{use: jde, NP: 5}], problems: [{suite: cec2005, functions: 4, dimensions: 10}]}";

  private final Lab lab;

  LongRun(Lab lab) {
    this.lab = lab;
  }

  List<Reading> measure() throws IOException {
    double stored = Stopwatch.seconds(() -> lab.finish(SPEC));
    double unstored = Workload.of(SPEC, Overrides.NONE).secondsWithoutDatabase(1);
    long generations = (long) lab.number("select generations from run");
    Route export =
        Route.of("campaigns", "long", "export").with(ExportOption.FORMAT.name(), "traces");
    return List.of(
        Reading.of(
            "A run of " + generations + " generations, stored",
            stored,
            "s",
            unstored,
            "with no database"),
        Reading.seconds("  export its trace", lab.secondsToFetch(export)),
        Reading.seconds("  replay it", Stopwatch.seconds(this::replay)));
  }

  private void replay() throws IOException {
    Route route = Route.of("runs", (long) lab.number("select id from run"), "replay");
    Replay replay = lab.api().call("POST", route, null, Replay.class);
    if (replay.outcome() != Replay.Outcome.IDENTICAL) {
      throw new Failure(replay.message());
    }
  }
}
