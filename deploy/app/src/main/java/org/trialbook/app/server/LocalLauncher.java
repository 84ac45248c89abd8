package org.trialbook.app.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.trialbook.api.server.ServerKind;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.cli.local.Launcher;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.cli.local.Shutdown;
import org.trialbook.postgres.DatabaseLogin;
import org.trialbook.postgres.EmbeddedPostgres;
import org.trialbook.service.catalog.PluginFolder;

/** Starts Quarkus in this process, on the embedded PostgreSQL or an outside one. */
public final class LocalLauncher implements Launcher {
  @Override
  public Session open(Path dataFolder, Path pluginFolder, ServerSettings settings)
      throws IOException {
    QuarkusServer.configure(PluginFolder.SETTING, pluginFolder.toString());
    Optional<DatabaseLogin> outside = outside();
    if (outside.isPresent()) {
      return Sessions.host(outside.get(), settings);
    }
    DataFolder folder = new DataFolder(dataFolder);
    return settings.kind() == ServerKind.WORKER
        ? Sessions.workOn(folder, settings)
        : Sessions.joinOrHost(folder, settings);
  }

  @Override
  public DatabaseHold hold(Path dataFolder) throws IOException {
    Optional<DatabaseLogin> outside = outside();
    if (outside.isEmpty()) {
      return Sessions.holdDatabase(new DataFolder(dataFolder));
    }
    OutsideDatabase.check(outside.get());
    return Databases.hold(outside.get(), () -> {});
  }

  @Override
  public boolean hasDatabase(Path dataFolder) {
    return outside().isPresent() || EmbeddedPostgres.existsIn(dataFolder);
  }

  @Override
  public Scratch openScratch(Path parentFolder) throws IOException {
    Path parent = new DataFolder(parentFolder).path();
    DataFolder folder = new DataFolder(parent.resolve("trialbook-bench-" + UUID.randomUUID()));
    Shutdown.<AutoCloseable>manage(() -> () -> PathUtils.deleteDirectory(folder.path()));
    Session session = Sessions.joinOrHost(folder, ServerSettings.forCommand(0));
    return new Scratch(session, Databases.dataSource(folder.readNote().orElseThrow().database()));
  }

  private static Optional<DatabaseLogin> outside() {
    return OutsideDatabase.from(System.getenv());
  }
}
