package org.trialbook.service.export;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.api.Download;
import org.trialbook.formats.exchange.RunsCsvWriter;
import org.trialbook.service.comparison.Datasets;

/** A line of CSV for each run. */
@ApplicationScoped
class RunsFormat implements CampaignFormat {
  static final String CSV = "text/csv; charset=utf-8";

  private final Datasets datasets;

  RunsFormat(Datasets datasets) {
    this.datasets = datasets;
  }

  @Override
  public String name() {
    return "runs";
  }

  @Override
  public String description() {
    return "Every run's result (CSV)";
  }

  @Override
  public Download export(long campaignId) {
    Dataset dataset = datasets.withoutCurves(campaignId);
    return new Download(
        dataset.name() + "-runs.csv", CSV, out -> RunsCsvWriter.write(dataset, out));
  }
}
