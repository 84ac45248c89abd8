package org.trialbook.service.export;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.api.Download;
import org.trialbook.core.run.RunStatus;
import org.trialbook.formats.exchange.TracesCsvWriter;
import org.trialbook.service.comparison.Datasets;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.BulkTraces;

/** A line of CSV for each generation of each finished run. */
@ApplicationScoped
class TracesFormat implements CampaignFormat {
  private final Datasets datasets;
  private final BulkTraces traces;
  private final Sql sql;

  TracesFormat(Datasets datasets, BulkTraces traces, Sql sql) {
    this.datasets = datasets;
    this.traces = traces;
    this.sql = sql;
  }

  @Override
  public String name() {
    return "traces";
  }

  @Override
  public String description() {
    return "Every generation of every run (CSV)";
  }

  @Override
  public Download export(long campaignId) {
    Dataset dataset = datasets.withoutCurves(campaignId);
    List<String> series = seriesOf(campaignId);
    return new Download(
        dataset.name() + "-traces.csv", RunsFormat.CSV, out -> write(dataset, series, out));
  }

  private List<String> seriesOf(long campaignId) {
    return sql.query(
            """
        select name from campaign_run
        join run on run.id = run_id
        cross join lateral unnest(series) with ordinality as named (name, place)
        where campaign_id = :campaign group by name order by min(place), name
        """)
        .with("campaign", campaignId)
        .list(row -> row.text("name"));
  }

  private void write(Dataset dataset, List<String> series, OutputStream out) throws IOException {
    List<RunRecord> finished =
        dataset.runs().stream().filter(run -> run.status() == RunStatus.FINISHED).toList();
    try (TracesCsvWriter writer = new TracesCsvWriter(out, series)) {
      traces.forEach(finished, run -> Objects.requireNonNull(run.id()), writer::write);
    }
  }
}
