package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.cli.local.DataFolders;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.cli.local.Launcher;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Option;

/** Which database a server in this process uses. */
class DatabaseOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The folder of the embedded database (TRIALBOOK_DATA). Default: your data folder. TRIALBOOK_DB_URL names an outside PostgreSQL in its place.")
  private @Nullable Path data;

  private final Launcher launcher;

  DatabaseOptions(Launcher launcher) {
    this.launcher = launcher;
  }

  /** Joins the data folder's server, or starts one. A worker always starts, beside that server. */
  Session open(ServerSettings settings) throws IOException {
    Path wanted = pluginFolder();
    Session session = launcher.open(dataPath(), wanted, settings);
    if (!session.hosted() && variable("TRIALBOOK_PLUGINS").isPresent()) {
      warnIfNotUsed(wanted, session.pluginFolder());
    }
    return session;
  }

  private static void warnIfNotUsed(Path wanted, Path used) throws IOException {
    if (!Files.exists(used) || !Files.isSameFile(wanted, used)) {
      System.err.printf(
          "Warning: TRIALBOOK_PLUGINS names %s, but a server is running already and takes its plug-ins from %s. 'trialbook plugin add FILE' installs one there.%n",
          wanted, used);
    }
  }

  /** The database itself, with its schema as it is. */
  DatabaseHold hold() throws IOException {
    return launcher.hold(dataPath());
  }

  /** Bad input if using the database would first make it. */
  void requireExisting() {
    if (!launcher.hasDatabase(dataPath())) {
      throw new BadInputException("There is no database in " + dataPath() + ".");
    }
  }

  /** Bad input if the user names a lab's server, and would get their own folder in its place. */
  void requireNotMeantForServer(String command) {
    boolean named =
        data != null
            || variable("TRIALBOOK_DB_URL").isPresent()
            || variable("TRIALBOOK_DATA").isPresent();
    if (!named && variable("TRIALBOOK_URL").isPresent()) {
      throw new BadInputException(
          "'"
              + command
              + "' works on a database, not through TRIALBOOK_URL. Set TRIALBOOK_DB_URL, or give --data.");
    }
  }

  boolean isFolderGiven() {
    return data != null;
  }

  private Path dataPath() {
    return data != null
        ? data
        : variable("TRIALBOOK_DATA").map(Path::of).orElseGet(DataFolders::usualPath);
  }

  private Path pluginFolder() {
    Optional<Path> named = variable("TRIALBOOK_PLUGINS").map(Path::of);
    if (named.isPresent() && !Files.isDirectory(named.get())) {
      throw new BadInputException(
          "TRIALBOOK_PLUGINS names " + named.get() + ", which is no folder.");
    }
    return named.orElseGet(() -> dataPath().resolve(DataFolders.PLUGINS));
  }

  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
