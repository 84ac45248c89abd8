package org.trialbook.api.account;

import java.util.List;
import org.trialbook.core.Names;

/** What someone may do. Each role includes the ones before it. */
public enum Role {
  /** Reads everything. */
  VIEWER,
  /** Adds campaigns and reports, and changes their own. */
  MEMBER,
  /** Changes anything, and manages the server. */
  ADMIN;

  public static Role named(String name) {
    return Names.require("role", name, List.of(values()), Role::toString);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
