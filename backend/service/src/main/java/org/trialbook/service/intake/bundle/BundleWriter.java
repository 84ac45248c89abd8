package org.trialbook.service.intake.bundle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.trialbook.core.run.Trace;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.store.archive.ArchiveJson;
import org.trialbook.store.archive.ArchiveWriter;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.BulkTraces;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/** Writes a campaign with every trace, for another lab. */
@ApplicationScoped
public class BundleWriter {
  private static final String RUN =
      """
      select %s, summary.evaluations as steps, summary.best, summary.best_point, %s
      from %s
      left join run_summary summary on summary.run_id = run.id
      left join imported_run on imported_run.run_id = run.id
      where run.id = ?
      """
          .formatted(RunInfo.COLUMNS, Runs.IMPORT_DETAILS, RunInfo.TABLES);

  private final Sql sql;

  private final BulkTraces traces;

  BundleWriter(Sql sql, BulkTraces traces) {
    this.sql = sql;

    this.traces = traces;
  }

  /** The manifest comes first, so that even a truncated bundle is known for one. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  public void write(long campaignId, OutputStream out) throws IOException {
    sql.update("set transaction isolation level repeatable read");
    List<Long> runIds =
        sql.list(
            "select run_id from campaign_run where campaign_id = ? order by run_id",
            row -> row.whole("run_id"),
            campaignId);
    ArchiveWriter archive = new ArchiveWriter(out);
    archive.addJson(
        BundleManifest.FORMAT.manifest(),
        BundleManifest.of(Campaign.get(campaignId), runIds.size()));
    archive.add(
        BundleManifest.RUNS,
        lines ->
            traces.forEach(runIds, Long::longValue, (id, trace) -> writeLine(id, trace, lines)));
    archive.finish();
  }

  private void writeLine(long runId, Trace trace, OutputStream lines) throws IOException {
    BundledRun run = sql.first(RUN, row -> bundled(row, trace), runId).orElseThrow();
    lines.write(ArchiveJson.MAPPER.writeValueAsBytes(run));
    lines.write('\n');
  }

  private static BundledRun bundled(Row row, Trace trace) throws SQLException {
    RunInfo run = RunInfo.read(row);
    Map<String, String> details = new TreeMap<>(Json.readTexts(row.text("details")));
    String fingerprint =
        Objects.requireNonNullElse(
            details.remove(BundledRun.ORIGINAL_FINGERPRINT), run.fingerprint());
    RunInfo.Provenance made = run.provenance();

    return new BundledRun(
        RunFacts.of(run, fingerprint),
        new BundledRun.Provenance(
            made.finishedAt(),
            made.cpuSeconds(),
            made.release(),
            made.jvm(),
            made.host(),
            run.failure(),
            details),
        trace.evaluations(),
        trace.series(),
        new BundledRun.Steps(trace.improvements().evaluations(), trace.improvements().values()),
        new BundledRun.Steps(row.wholes("steps"), row.reals("best")),
        row.reals("best_point"));
  }
}
