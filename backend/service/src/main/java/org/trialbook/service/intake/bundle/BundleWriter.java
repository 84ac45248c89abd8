package org.trialbook.service.intake.bundle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.trialbook.core.run.Trace;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.store.archive.ArchiveJson;
import org.trialbook.store.archive.ArchiveWriter;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.BulkTraces;
import org.trialbook.store.run.Runs;

/** Writes a campaign with every trace, for another lab. */
@ApplicationScoped
public class BundleWriter {
  private final BundledPrograms programs;
  private final Sql sql;
  private final Runs runs;
  private final BulkTraces traces;

  BundleWriter(Sql sql, Runs runs, BulkTraces traces, BundledPrograms programs) {
    this.programs = programs;
    this.sql = sql;
    this.runs = runs;
    this.traces = traces;
  }

  /** The manifest comes first, so that even a truncated bundle is known for one. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  public void write(long campaignId, OutputStream out) throws IOException {
    sql.query("set transaction isolation level repeatable read").execute();
    List<Long> runIds = Arrays.stream(runs.idsOf(campaignId)).boxed().toList();
    ArchiveWriter archive = new ArchiveWriter(out);
    archive.addJson(
        BundleManifest.FORMAT.manifest(),
        BundleManifest.of(Campaign.get(campaignId), runIds.size()));
    archive.add(
        BundleManifest.RUNS,
        lines ->
            traces.forEach(runIds, Long::longValue, (id, trace) -> writeLine(id, trace, lines)));
    programs.write(campaignId, archive);
    archive.finish();
  }

  private void writeLine(long runId, Trace trace, OutputStream lines) throws IOException {
    lines.write(ArchiveJson.MAPPER.writeValueAsBytes(BundledRun.of(runs.details(runId), trace)));
    lines.write('\n');
  }
}
