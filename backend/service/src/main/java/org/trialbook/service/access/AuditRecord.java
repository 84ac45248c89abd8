package org.trialbook.service.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.time.Instant;
import org.trialbook.api.Page;
import org.trialbook.api.account.Role;
import org.trialbook.store.db.Conditions;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Reads the record of who did what. Nothing changes or deletes its lines. */
@ApplicationScoped
public class AuditRecord {
  private final Sql sql;

  AuditRecord(Sql sql) {
    this.sql = sql;
  }

  /** One thing that someone did. */
  public record AuditLine(
      long id, Instant happenedAt, String actor, String action, String subject) {
    private static AuditLine read(Row row) throws SQLException {
      return new AuditLine(
          row.whole("id"),
          row.instant("happened_at"),
          row.text("actor"),
          row.text("action"),
          row.text("subject"));
    }
  }

  /** The newest first, of the lines that hold this text. */
  public Page<AuditLine> list(String search, int offset, int limit, Actor actor) {
    actor.require(Role.ADMIN);
    Page.check(offset, limit);
    Conditions where =
        new Conditions()
            .addIfSet(
                "strpos(lower(concat_ws(' ', actor, action, subject)), lower(:search)) > 0",
                search.strip());
    return new Page<>(
        sql.query(
                "select * from audit_event"
                    + where.clause()
                    + "order by id desc offset :offset limit :limit")
            .with(where.bindings())
            .with("offset", offset)
            .with("limit", limit)
            .list(AuditLine::read),
        sql.query("select count(*) from audit_event" + where.clause())
            .with(where.bindings())
            .count());
  }
}
