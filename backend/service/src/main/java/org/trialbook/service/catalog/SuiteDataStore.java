package org.trialbook.service.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Sql;

/** Keeps the suites' installed data in the database, where every worker and backup has it. */
@ApplicationScoped
class SuiteDataStore {
  private static final Logger LOG = Logger.getLogger(SuiteDataStore.class);

  private final Sql sql;

  SuiteDataStore(Sql sql) {
    this.sql = sql;
  }

  /** One installation of a suite's data. */
  record Stored(long id, String suite, String codeVersion, String version) {}

  /** The newest installation of each suite, by the suite's name. */
  Map<String, Stored> newest() {
    return sql
        .query("select distinct on (suite) * from suite_data order by suite, id desc")
        .list(
            row ->
                new Stored(
                    row.whole("id"),
                    row.text("suite"),
                    row.text("code_version"),
                    row.text("version")))
        .stream()
        .collect(Collectors.toMap(Stored::suite, Function.identity()));
  }

  /** The suite with the stored data, or without it if the suite's code no longer takes it. */
  Suite attach(InstallableSuite bare, Stored stored) {
    if (stored.codeVersion().equals(bare.version())) {
      return new InstalledSuite(bare, stored.version(), () -> bare.withData(files(stored)));
    }
    try {
      return bare.withData(files(stored));
    } catch (BadInputException unfit) {
      LOG.warnf(
          "The stored data of %s must be installed again. %s", bare.name(), unfit.getMessage());
      return bare;
    }
  }

  @Transactional
  void save(InstallableSuite bare, String version, Map<String, byte[]> files, Actor actor) {
    long id =
        sql.query(
                "insert into suite_data (suite, code_version, version, installed_by) values (:suite, :codeVersion, :version, :by) returning id")
            .with("suite", bare.name())
            .with("codeVersion", bare.version())
            .with("version", version)
            .with("by", actor.name())
            .first(row -> row.whole("id"))
            .orElseThrow();
    sql.query(
            "insert into suite_file (suite_data_id, name, content) values (:data, :name, :content)")
        .with("data", id)
        .executeEach(
            files.entrySet().stream()
                .map(
                    file ->
                        new Bindings()
                            .with("name", file.getKey())
                            .with("content", file.getValue())));
    AuditEvent.record(actor, "installed suite data", bare.name() + " version " + version);
  }

  private Map<String, byte[]> files(Stored stored) {
    Map<String, byte[]> files = new HashMap<>();
    sql.query("select name, content from suite_file where suite_data_id = :data")
        .with("data", stored.id())
        .forEach(row -> files.put(row.text("name"), row.bytes("content")));
    return files;
  }
}
