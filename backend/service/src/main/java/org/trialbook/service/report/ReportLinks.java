package org.trialbook.service.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.Role;
import org.trialbook.api.report.IssuedLink;
import org.trialbook.api.report.ReportLinkInfo;
import org.trialbook.api.server.Mode;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.access.PublicAddress;
import org.trialbook.service.access.Secrets;
import org.trialbook.service.access.ServerMode;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Read-only links for reviewers. One opens its report and that report's downloads, no more. */
@ApplicationScoped
public class ReportLinks {
  /** A link is this path and its secret. */
  public static final String PATH = "/shared/";

  public static final String NOT_VALID =
      "This link is not valid. It may have been revoked: ask whoever sent it for a new one.";

  private final Sql sql;
  private final ServerMode mode;
  private final PublicAddress address;

  ReportLinks(Sql sql, ServerMode mode, PublicAddress address) {
    this.sql = sql;
    this.mode = mode;
    this.address = address;
  }

  @Transactional
  public IssuedLink create(String key, String label, Actor actor) {
    Report report = reportOf(key, actor);
    if (mode.current() == Mode.PERSONAL) {
      throw new BadInputException(
          "No reviewer can reach a personal server. Start Trialbook with --team to share a report.");
    }
    String secret = Secrets.create();
    ReportLinkInfo link =
        sql.query(
                """
                insert into report_link (report_id, label, secret_sha256, created_by, created_at)
                values (:report, :label, :hash, :createdBy, now()) returning *
                """)
            .with("report", report.id)
            .with("label", DisplayNames.check("link's label", label))
            .with("hash", Secrets.hash(secret))
            .with("createdBy", actor.name())
            .first(ReportLinks::read)
            .orElseThrow();
    AuditEvent.record(actor, "shared report", describe(report, link));
    String path = PATH + secret;
    return new IssuedLink(link, path, address.configured().map(url -> url + path).orElse(null));
  }

  @Transactional
  public List<ReportLinkInfo> list(String key, Actor actor) {
    return sql.query("select * from report_link where report_id = :report order by id")
        .with("report", reportOf(key, actor).id)
        .list(ReportLinks::read);
  }

  @Transactional
  public ReportLinkInfo revoke(String key, long id, Actor actor) {
    Report report = reportOf(key, actor);
    ReportLinkInfo link =
        sql.query("delete from report_link where report_id = :report and id = :id returning *")
            .with("report", report.id)
            .with("id", id)
            .first(ReportLinks::read)
            .orElseThrow(() -> new NotFoundException("Report " + key + " has no link " + id + "."));
    AuditEvent.record(actor, "revoked link to report", describe(report, link));
    return link;
  }

  /** The key of the report that this secret opens. */
  public Optional<String> reportOpenedBy(String secret) {
    return sql.query(
            "select key from report_link join report on report.id = report_id where secret_sha256 = :hash")
        .with("hash", Secrets.hash(secret))
        .first(row -> row.text("key"));
  }

  private static Report reportOf(String key, Actor actor) {
    actor.require(Role.MEMBER);
    Report report = Report.withKey(key);
    actor.requireMayChange(report.owner);
    return report;
  }

  private static String describe(Report report, ReportLinkInfo link) {
    return report.key + " (" + report.title + "), link " + link.id() + " (" + link.label() + ")";
  }

  private static ReportLinkInfo read(Row row) throws SQLException {
    return new ReportLinkInfo(
        row.whole("id"), row.text("label"), row.text("created_by"), row.instant("created_at"));
  }
}
