package org.trialbook.service.campaign;

import java.sql.SQLException;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.store.db.Row;

/** Counts runs by their status, in SQL. */
final class RunTallies {
  /** The aggregates over {@code run} that {@link #read} needs. */
  static final String COLUMNS =
      """
      count(status) as total,
      count(*) filter (where status = 'queued') as queued,
      count(*) filter (where status = 'running') as running,
      count(*) filter (where status = 'finished') as finished,
      count(*) filter (where status in ('failed', 'lost')) as failed,
      count(*) filter (where status = 'cancelled') as cancelled
      """;

  private RunTallies() {}

  static RunCounts read(Row row) throws SQLException {
    return new RunCounts(
        row.whole("total"),
        row.whole("queued"),
        row.whole("running"),
        row.whole("finished"),
        row.whole("failed"),
        row.whole("cancelled"));
  }
}
