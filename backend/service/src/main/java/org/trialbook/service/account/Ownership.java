package org.trialbook.service.account;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.trialbook.store.db.Sql;

/** Passes things from one owner to another: the rows of every table with an "owner" column. */
@ApplicationScoped
class Ownership {
  private final Sql sql;

  Ownership(Sql sql) {
    this.sql = sql;
  }

  void giveEverythingTo(String owner) {
    ownedTables()
        .forEach(
            table ->
                sql.query("update " + table + " set owner = :owner")
                    .with("owner", owner)
                    .execute());
  }

  void pass(String from, String to) {
    for (String table : ownedTables()) {
      sql.query("update " + table + " set owner = :to where owner = :from")
          .with("to", to)
          .with("from", from)
          .execute();
    }
  }

  private List<String> ownedTables() {
    return sql.query(
            """
        select quote_ident(table_name) as name
        from information_schema.columns join information_schema.tables using (table_schema, table_name)
        where table_schema = current_schema() and table_type = 'BASE TABLE' and column_name = 'owner'
        order by table_name
        """)
        .list(row -> row.text("name"));
  }
}
