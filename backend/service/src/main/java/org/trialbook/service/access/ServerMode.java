package org.trialbook.service.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;
import org.trialbook.api.server.Mode;
import org.trialbook.api.server.ServerKind;
import org.trialbook.store.db.Sql;

/**
 * This server's mode. Personal mode ends for good with the database's first account, whichever
 * process makes it.
 */
@Singleton
public class ServerMode {
  public static final String KIND_SETTING = "trialbook.server.kind";

  private final Sql sql;
  private final ServerKind kind;
  private volatile boolean accountsSeen;

  ServerMode(Sql sql, Config config) {
    this.sql = sql;
    this.kind = config.getValue(KIND_SETTING, ServerKind.class);
  }

  void start(@Observes StartupEvent unused) {
    current();
  }

  /** The mode now. In personal mode this asks the database. */
  public Mode current() {
    return lastKnown() == Mode.PERSONAL ? kind.mode(databaseHasAccounts()) : lastKnown();
  }

  /** Asks the database until it has one. The last account can never be removed. */
  public boolean databaseHasAccounts() {
    if (!accountsSeen && sql.query("select count(*) from account").count() > 0) {
      accountsSeen = true;
    }
    return accountsSeen;
  }

  /** The mode as last seen, for threads that must not wait. */
  public Mode lastKnown() {
    return kind.mode(accountsSeen);
  }
}
