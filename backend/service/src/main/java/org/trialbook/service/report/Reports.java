package org.trialbook.service.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Page;
import org.trialbook.api.Release;
import org.trialbook.api.account.Role;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.core.Sha256;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.comparison.Sources;
import org.trialbook.service.comparison.StoredComparisons;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holding;
import org.trialbook.store.holding.Holdings;

/** Freezes comparisons, and opens them again. Later runs and deletions never change a report. */
@ApplicationScoped
public class Reports {
  private static final String SELECT =
      "select key, title, owner, sources, content_sha256, release, created_at from report ";
  private static final int KEY_BYTES = 6;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Sql sql;
  private final Sources sources;
  private final StoredComparisons comparisons;
  private final Holdings holdings;

  Reports(Sql sql, Sources sources, StoredComparisons comparisons, Holdings holdings) {
    this.sql = sql;
    this.sources = sources;
    this.comparisons = comparisons;
    this.holdings = holdings;
  }

  /**
   * Freezes a comparison as it stands now, and holds its runs.
   *
   * @param title blank for the sources' names
   */
  public ReportInfo freeze(
      List<String> sourceNames, ComparisonOptions options, String title, Actor actor) {
    actor.require(Role.MEMBER);
    String key = newKey();
    // If a run is deleted between comparing and holding, the store does both again.
    holdings.change(
        lockOf(key), holding -> store(key, sourceNames, options, title, actor, holding));
    return get(key);
  }

  private Report store(
      String key,
      List<String> sourceNames,
      ComparisonOptions options,
      String title,
      Actor actor,
      Holding holding) {
    Comparison comparison = comparisons.compareAndKeep(sourceNames, options);
    Report report = new Report();
    report.key = key;
    report.sources = sources.find(sourceNames).names();
    report.title =
        title.isBlank() ? String.join(" and ", report.sources) : DisplayNames.check("title", title);
    report.owner = actor.name();
    report.content = ComparisonJson.write(comparison);
    report.contentSha256 = hashOf(report.content);
    report.release = Release.NAME;
    report.createdAt = Instant.now();
    report.persistAndFlush();
    holding.holdForReport(report.id, runIds(comparison));
    AuditEvent.record(actor, "froze report", report.key + " (" + report.title + ")");
    return report;
  }

  public ReportInfo get(String key) {
    return sql.query(SELECT + "where key = :key")
        .with("key", key)
        .first(Reports::read)
        .orElseThrow(() -> new NotFoundException("There is no report '" + key + "'."));
  }

  /** The newest first. */
  @Transactional
  public Page<ReportInfo> list(int offset, int limit) {
    Page.check(offset, limit);
    return new Page<>(
        sql.query(SELECT + "order by id desc offset :offset limit :limit")
            .with("offset", offset)
            .with("limit", limit)
            .list(Reports::read),
        Report.count());
  }

  /** The frozen JSON, checked against its hash. */
  @Transactional
  public String content(String key) {
    Report report = Report.withKey(key);
    if (!hashOf(report.content).equals(report.contentSha256)) {
      throw new IllegalStateException("The content of report " + key + " no longer has its hash");
    }
    return report.content;
  }

  public Comparison comparison(String key) {
    return ComparisonJson.read(content(key));
  }

  /** Deletes it, with the runs that nothing else holds. Its link then leads nowhere. */
  public void delete(String key, Actor actor) {
    actor.require(Role.MEMBER);
    holdings.change(
        lockOf(key),
        holding -> {
          Report report = Report.withKey(key);
          actor.requireMayChange(report.owner);
          holding.releaseReport(report.id);
          report.delete();
          AuditEvent.record(actor, "deleted report", report.key + " (" + report.title + ")");
          return report;
        });
  }

  private static String lockOf(String key) {
    return "report " + key;
  }

  private static long[] runIds(Comparison comparison) {
    return comparison.rows().stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> cell.runs().stream())
        .map(Cell.Run::id)
        .filter(Objects::nonNull)
        .mapToLong(Long::longValue)
        .distinct()
        .toArray();
  }

  private static String hashOf(String content) {
    return Sha256.of(content.getBytes(StandardCharsets.UTF_8));
  }

  private static String newKey() {
    byte[] key = new byte[KEY_BYTES];
    RANDOM.nextBytes(key);
    return HexFormat.of().formatHex(key);
  }

  private static ReportInfo read(Row row) throws SQLException {
    return new ReportInfo(
        row.text("key"),
        row.text("title"),
        row.text("owner"),
        row.texts("sources"),
        row.text("content_sha256"),
        row.text("release"),
        row.instant("created_at"));
  }
}
