package org.trialbook.service.account;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.access.Secrets;

/** The one-time link that makes the first admin. It dies with this process, or with its use. */
@Singleton
public class FirstAdmin {
  private final String code = Secrets.create();
  private final Accounts accounts;

  FirstAdmin(Accounts accounts) {
    this.accounts = accounts;
  }

  /** The link's path; empty once the database has an account. */
  public Optional<String> path(Actor actor) {
    actor.require(Role.ADMIN);
    return accounts.exist() ? Optional.empty() : Optional.of("/setup?code=" + code);
  }

  public boolean accepts(String givenCode) {
    return Secrets.same(givenCode, code) && !accounts.exist();
  }

  public UserInfo create(String givenCode, String name, String password) {
    if (!accepts(givenCode)) {
      throw new NotAllowedException("This set-up link is not valid any more.");
    }
    return accounts.addFirstAdmin(name, password);
  }
}
