package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.Set;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Stores configurations. Each is stored once, and is never changed. */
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

  /** Deletes those of the configurations that nothing uses, and that nobody is about to use. */
  public void deleteUnused(Set<Configuration> configurations) {
    sql.query(
            """
            delete from configuration where id in (
              select id from configuration
              where fingerprint = any(:fingerprints)
                and not exists (select from run where configuration_id = configuration.id)
                and not exists (select from campaign_entry where configuration_id = configuration.id)
              for update skip locked)
            """)
        .with(
            "fingerprints",
            configurations.stream().map(Configuration::fingerprint).toArray(String[]::new))
        .execute();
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

  /** The lock keeps it from being deleted as unused before the caller has used it. */
  private Optional<Long> find(Configuration configuration) {
    return sql.query("select id from configuration where fingerprint = :fingerprint for key share")
        .with("fingerprint", configuration.fingerprint())
        .first(row -> row.whole("id"));
  }
}
