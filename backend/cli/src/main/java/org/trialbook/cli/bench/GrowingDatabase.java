package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.cli.client.Route;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportOption;

/** What the pages ask for, with 10,000 real short runs stored and with 100,000. */
final class GrowingDatabase {
  /**
   * Fifty cells. Each campaign has a seed of its own, and configurations that recur as a lab's do.
   */
  private static final String SPEC =
      """
      name: %s
      seed: %d
      runs: %d
      budget: 1000
      algorithms: [jade, jde, {use: de, sweep: {F: [0.4, 0.5, 0.6]}}]
      problems: [{suite: cec2005, functions: 1-10, dimensions: 10}]
      """;

  private static final int READERS = 20;
  private static final int REQUESTS = 60;
  private static final int CHANGES = 9;
  private static final int WARM_UP_ROUNDS = 5;
  private static final String WATCHED = "campaign-1";

  private final Lab lab;
  private final Map<String, Route> views = new LinkedHashMap<>();
  private int campaigns;

  GrowingDatabase(Lab lab) {
    this.lab = lab;
    views.put("Campaign list", Route.of("campaigns"));
    views.put("Run list", Route.of("runs").with("limit", 50));
    views.put(
        "Campaign's table",
        Route.of("campaigns", WATCHED, "export").with(ExportOption.FORMAT, ExportFormat.HTML));
    views.put(
        "Convergence view",
        Route.of("campaigns", WATCHED, "export").with(ExportOption.FIGURE, FigureKind.CONVERGENCE));
    views.put(
        "History",
        Route.of("history").with("suite", "cec2005").with("dimension", 10).with("budget", 1000));
  }

  List<Reading> measure() throws IOException {
    addCampaigns(20);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      timeViews();
    }
    Map<String, Double> small = timeViews();
    List<Reading> large =
        new LargeCampaign(lab).measure(SPEC.formatted(LargeCampaign.NAME, 0, 1200));
    addCampaigns(60);
    List<Reading> readings = new ArrayList<>();
    for (Map.Entry<String, Double> view : timeViews().entrySet()) {
      double before = small.getOrDefault(view.getKey(), Double.NaN);
      readings.add(Reading.of(view.getKey(), view.getValue(), "ms", before, "with 10,000"));
    }
    readings.addAll(large);
    return readings;
  }

  /** Of 500 runs each. */
  private void addCampaigns(int count) throws IOException {
    for (int added = 0; added < count; added++) {
      campaigns++;
      lab.submit(SPEC.formatted("campaign-" + campaigns, campaigns, 10));
    }
    lab.awaitIdle();
    // What autovacuum does within a minute in any case.
    lab.execute("vacuum analyze");
  }

  private Map<String, Double> timeViews() throws IOException {
    Map<String, Double> millis = new LinkedHashMap<>();
    for (Map.Entry<String, Route> view : views.entrySet()) {
      String name = view.getKey();
      Callable<Double> request = () -> millisToFetch(view.getValue());
      millis.put(name + ", 100,000 runs", median(request, REQUESTS, 1));
      millis.put(name + ", " + READERS + " readers", median(request, REQUESTS, READERS));
      millis.put(
          name + ", after a change", median(() -> millisAfterChange(view.getValue()), CHANGES, 1));
    }
    return millis;
  }

  private static double median(Callable<Double> request, int times, int readers)
      throws IOException {
    return Stopwatch.median(Stopwatch.inParallel(readers, Collections.nCopies(times, request)));
  }

  /** Any change to a campaign outdates what the server remembers of the whole lab. */
  private double millisAfterChange(Route view) throws IOException {
    CampaignEdit edit = new CampaignEdit("Changed.", null, null);
    lab.api().call("PATCH", Route.of("campaigns", "campaign-2"), edit, CampaignInfo.class);
    return millisToFetch(view);
  }

  private double millisToFetch(Route view) throws IOException {
    return 1e3 * lab.secondsToFetch(view);
  }
}
