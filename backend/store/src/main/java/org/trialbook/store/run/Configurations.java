package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Stores configurations. Each is stored once, and is never changed or deleted. */
@ApplicationScoped
public class Configurations {
  private final Sql sql;

  public Configurations(Sql sql) {
    this.sql = sql;
  }

  /** The configuration's id. It is stored first if it is new. */
  public long idOf(Configuration configuration) {
    return find(configuration).orElseGet(() -> insert(configuration));
  }

  private long insert(Configuration configuration) {
    sql.query(
            """
            insert into configuration (fingerprint, algorithm, version, parameters)
            values (:fingerprint, :algorithm, :version, :parameters::jsonb) on conflict do nothing
            """)
        .with("fingerprint", configuration.fingerprint())
        .with("algorithm", configuration.algorithm())
        .with("version", configuration.version())
        .with("parameters", Json.write(configuration.parameters()))
        .execute();
    return find(configuration).orElseThrow();
  }

  private Optional<Long> find(Configuration configuration) {
    return sql.query("select id from configuration where fingerprint = :fingerprint")
        .with("fingerprint", configuration.fingerprint())
        .first(row -> row.whole("id"));
  }
}
