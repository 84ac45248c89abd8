package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;
import org.trialbook.cli.client.Route;
import org.trialbook.formats.ExportOption;

/** One campaign of 60,000 runs, from its submission to its exports. */
final class LargeCampaign {
  static final String NAME = "large";

  private final Lab lab;

  LargeCampaign(Lab lab) {
    this.lab = lab;
  }

  List<Reading> measure(String spec) throws IOException {
    Route progress = Route.of("campaigns", NAME, "progress");
    return List.of(
        Reading.seconds(
            "Campaign of 60,000 runs: submit", Stopwatch.seconds(() -> lab.submit(spec))),
        Reading.seconds("  progress while it runs", lab.secondsToFetch(progress)),
        Reading.seconds("  compute and store the rest", Stopwatch.seconds(lab::awaitIdle)),
        Reading.seconds("  compare", secondsToExport("csv")),
        Reading.seconds("  compare again", secondsToExport("latex")),
        Reading.seconds("  export runs", secondsToExport("runs")),
        Reading.seconds("  export traces", secondsToExport("traces")));
  }

  private double secondsToExport(String format) throws IOException {
    return lab.secondsToFetch(
        Route.of("campaigns", NAME, "export").with(ExportOption.FORMAT.name(), format));
  }
}
