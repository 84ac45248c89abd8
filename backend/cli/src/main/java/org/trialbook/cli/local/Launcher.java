package org.trialbook.cli.local;

import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;

/**
 * Starts servers and databases on this machine, for the commands. Where {@code TRIALBOOK_DB_URL} is
 * set, that database takes the place of the data folder's.
 */
public interface Launcher {
  /** Joins the data folder's server, or starts one. A worker always starts, beside that server. */
  Session open(Path dataFolder, Path pluginFolder, ServerSettings settings) throws IOException;

  /** The database itself, with its schema as it is. */
  DatabaseHold hold(Path dataFolder) throws IOException;

  /** False if using the database would first make it. */
  boolean hasDatabase(Path dataFolder);

  /** Starts a server on a new database in this folder, which is deleted when the command ends. */
  Scratch openScratch(Path parentFolder) throws IOException;

  /** A server for one command alone, and its database. */
  record Scratch(Session session, DataSource database) {}
}
