package org.trialbook.api.server;

/** What a server was started for. With the database, that decides its {@link Mode}. */
public enum ServerKind {
  /** It lasts as long as the commands that use it. */
  COMMAND(Mode.PERSONAL, Mode.PRIVATE),
  /** It only computes runs. */
  WORKER(Mode.PRIVATE, Mode.PRIVATE),
  /** It serves the web app on the loopback address. */
  LOCAL(Mode.PERSONAL, Mode.TEAM),
  /** It serves the web app to a team. */
  TEAM(Mode.TEAM, Mode.TEAM);

  private final Mode withoutAccounts;
  private final Mode withAccounts;

  ServerKind(Mode withoutAccounts, Mode withAccounts) {
    this.withoutAccounts = withoutAccounts;
    this.withAccounts = withAccounts;
  }

  public Mode mode(boolean databaseHasAccounts) {
    return databaseHasAccounts ? withAccounts : withoutAccounts;
  }
}
