package org.trialbook.service;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.postgresql.ds.PGSimpleDataSource;
import org.trialbook.postgres.DatabaseLogin;
import org.trialbook.postgres.EmbeddedPostgres;
import org.trialbook.service.catalog.PluginFolder;
import org.trialbook.store.db.Schema;

/** Gives the tests' one server an embedded PostgreSQL and an empty plug-ins folder. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private Path folder;
  private EmbeddedPostgres postgres;

  @Override
  public Map<String, String> start() {
    try {
      folder = Files.createTempDirectory("trialbook-service");
      postgres = EmbeddedPostgres.start(folder);
      new Schema(dataSource(postgres.login())).migrate();
      Map<String, String> settings = new HashMap<>(postgres.login().toQuarkusSettings());
      settings.put(
          PluginFolder.SETTING, Files.createDirectory(folder.resolve("plugins")).toString());
      return settings;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void stop() {
    IOUtils.closeQuietly(postgres::close, () -> PathUtils.deleteDirectory(folder));
  }

  private static DataSource dataSource(DatabaseLogin login) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(login.jdbcUrl());
    source.setUser(login.user());
    source.setPassword(login.password());
    return source;
  }
}
