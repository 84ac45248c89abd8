package org.trialbook.api.server;

import org.trialbook.core.Names;

/** Whom a server answers. Its owner's secret and its health checks work in every mode. */
public enum Mode {
  /** Anyone on this machine, with no sign-in. */
  PERSONAL,
  /** No one else, but for its metrics. */
  PRIVATE,
  /** Accounts, their tokens, and reviewers' links. */
  TEAM;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
