package org.trialbook.store.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;
import org.trialbook.store.TestStore;

class CopiesMigrationTest {
  @Test
  void runsThatCameInBundlesAreMarkedAndStayFinal() {
    DataSource database = TestStore.emptyDatabase("released");
    Schema schema = new Schema(database);
    schema.migrateTo(MigrationVersion.fromVersion("8"));
    Sql sql = new Sql(database);
    sql.query(
            """
            insert into configuration values (1, 'c', 'de', '1', '{}');
            insert into run (id, fingerprint, origin, configuration_id, suite, suite_version, function, instance,
              dimension, budget, repetition, created_by, status, result)
            select id, id, 'computed', 1, 'yao', '1', '1', 1, 2, 100, 1, 'me', 'finished', 0
            from generate_series(1, 3) id;
            insert into imported_run values (2, 'a.csv', '{}'), (3, 'b.zip', '{"trialbook.fingerprint": "theirs"}')
            """)
        .execute();

    schema.migrate();

    assertThat(sql.query("select copy_of from run order by id").list(row -> row.text("copy_of")))
        .containsExactly("", "", "theirs");
    assertThatThrownBy(() -> sql.query("update run set result = 1").execute())
        .hasMessageContaining("is final");
  }
}
