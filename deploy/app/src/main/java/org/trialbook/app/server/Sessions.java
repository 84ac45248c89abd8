package org.trialbook.app.server;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.trialbook.api.server.ServerKind;
import org.trialbook.app.server.DataFolder.ServerNote;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.local.DataFolders;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.cli.local.Shutdown;
import org.trialbook.postgres.DatabaseLogin;
import org.trialbook.postgres.EmbeddedPostgres;
import org.trialbook.service.access.Secrets;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.account.Callers;

/** Joins the server on a data folder, or starts one in this process. */
final class Sessions {

  /** Opens the server in this process to the command that started it, in every mode. */
  private static final String OWNER_SECRET = Secrets.create();

  private Sessions() {}

  /** Starts a server on an outside database. */
  static Session host(DatabaseLogin database, ServerSettings settings) throws IOException {
    settings.checkAddress();
    OutsideDatabase.check(database);
    Databases.prepare(database, settings.kind() != ServerKind.WORKER);
    return new Session(
        new ApiClient(startServer(database, settings), OWNER_SECRET),
        true,
        settings.temporary(),
        Shutdown::stopAll,
        QuarkusServer::awaitStop);
  }

  /** Joins the folder's server, or starts one with these settings if there is none. */
  static Session joinOrHost(DataFolder folder, ServerSettings settings) throws IOException {
    DataFolder.Place place = folder.enter();
    ServerNote note = place.server();
    return note == null
        ? hostFolder(folder, place.lock(), settings)
        : new Session(
            new ApiClient(note.address(), note.secret()),
            false,
            note.temporary(),
            place.lock(),
            () -> {});
  }

  /** Starts a worker on the database of the folder's server, or as that server if there is none. */
  static Session workOn(DataFolder folder, ServerSettings settings) throws IOException {
    DataFolder.Place place = folder.enter();
    ServerNote note = place.server();
    if (note == null) {
      return hostFolder(folder, place.lock(), settings);
    }
    place.leaveWithHost();
    return host(note.database(), settings);
  }

  /** The folder's database, which is started, without a server, if none runs. */
  static DatabaseHold holdDatabase(DataFolder folder) throws IOException {
    DataFolder.Place place = folder.enter();
    ServerNote note = place.server();
    return note == null
        ? Databases.hold(startDatabase(folder, place.lock()), Shutdown::stopAll)
        : Databases.hold(note.database(), place.lock());
  }

  private static DatabaseLogin startDatabase(DataFolder folder, FileChannel hostLock)
      throws IOException {
    Shutdown.manage(() -> hostLock);
    return Shutdown.manage(() -> EmbeddedPostgres.start(folder.path())).login();
  }

  private static Session hostFolder(
      DataFolder folder, FileChannel hostLock, ServerSettings settings) throws IOException {
    settings.checkAddress();
    Files.createDirectories(folder.path().resolve(DataFolders.PLUGINS));
    DatabaseLogin database = startDatabase(folder, hostLock);
    Databases.prepare(database, true);
    URI address = startServer(database, settings);
    Shutdown.<AutoCloseable>manage(
        () -> {
          folder.publish(
              new ServerNote(
                  address,
                  ProcessHandle.current().pid(),
                  settings.temporary(),
                  database,
                  OWNER_SECRET));
          return folder::withdrawNote;
        });
    return new Session(
        new ApiClient(address, OWNER_SECRET),
        true,
        settings.temporary(),
        () -> stopAfterGuests(folder),
        QuarkusServer::awaitStop);
  }

  private static void stopAfterGuests(DataFolder folder) throws IOException {
    FileChannel newGuestsWait = folder.awaitLastGuest();
    try (newGuestsWait) {
      Shutdown.stopAll();
    }
  }

  private static URI startServer(DatabaseLogin database, ServerSettings settings)
      throws IOException {
    Map<String, String> all = new HashMap<>(database.toQuarkusSettings());
    all.put(ServerMode.KIND_SETTING, settings.kind().name());
    all.put("quarkus.http.host", settings.hostAddress());
    all.put("quarkus.http.port", String.valueOf(settings.port()));
    all.put("trialbook.workers", String.valueOf(settings.workers()));
    all.put(Callers.SECRET_SETTING, OWNER_SECRET);
    int port = Shutdown.manage(() -> new Listening(QuarkusServer.start(all))).port();
    return settings.addressAt(port);
  }

  private record Listening(int port) implements AutoCloseable {
    @Override
    public void close() {
      QuarkusServer.stop();
    }
  }
}
