package org.trialbook.service.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.store.db.Sql;

/** The lab's users. The first is an admin, and from then on there always is one. */
@ApplicationScoped
@Transactional
public class Accounts {
  private final Sql sql;
  private final Ownership ownership;
  private final SignIns signIns;
  private final Tokens tokens;
  private final PasswordThrottle throttle;

  Accounts(
      Sql sql, Ownership ownership, SignIns signIns, Tokens tokens, PasswordThrottle throttle) {
    this.sql = sql;
    this.ownership = ownership;
    this.signIns = signIns;
    this.tokens = tokens;
    this.throttle = throttle;
  }

  public boolean exist() {
    return Account.count() > 0;
  }

  /** The actor's account; empty in personal mode, and for the server's owner. */
  public Optional<UserInfo> own(Actor actor) {
    return Account.lookUp(actor.name()).map(Account::toInfo);
  }

  public List<UserInfo> list(Actor actor) {
    actor.require(Role.ADMIN);
    return Account.<Account>list("order by name").stream().map(Account::toInfo).toList();
  }

  /**
   * Adds a user. The first one becomes the owner of everything that the database holds.
   *
   * @param role null for a member, or an admin if it is the first
   * @param password null for someone who signs in through OpenID Connect
   */
  public UserInfo add(String name, @Nullable Role role, @Nullable String password, Actor actor) {
    actor.require(Role.ADMIN);
    Account account = new Account();
    account.name = Account.checkName(name);
    account.passwordHash = password == null ? null : Passwords.hash(password);
    account.createdAt = Instant.now();
    lockAccounts();
    if (Account.lookUp(account.name).isPresent()) {
      throw new BadInputException("There is a user '" + account.name + "' already.");
    }
    boolean first = !exist();
    account.role = roleOfNewUser(role, first);
    account.persistAndFlush();
    if (first) {
      ownership.giveEverythingTo(account.name);
    }
    AuditEvent.record(actor, "added user", account.name + " (" + account.role + ")");
    return account.toInfo();
  }

  /** Adds the first admin in their own name, unless someone else was quicker. */
  UserInfo addFirstAdmin(String name, String password) {
    lockAccounts();
    if (exist()) {
      throw new BadInputException("This server has its first admin already.");
    }
    return add(name, Role.ADMIN, password, new Actor(Account.checkName(name), Role.ADMIN));
  }

  public UserInfo setRole(String name, Role role, Actor actor) {
    actor.require(Role.ADMIN);
    lockAccounts();
    Account account = Account.named(name);
    if (role != Role.ADMIN) {
      requireAnotherAdmin(account);
    }
    account.role = role;
    AuditEvent.record(actor, "changed role of", account.name + " (" + role + ")");
    return account.toInfo();
  }

  /**
   * Resets anyone's password, signs them out everywhere and revokes their tokens, so that whoever
   * had taken the account over is out.
   */
  public UserInfo setPassword(String name, String password, Actor actor) {
    actor.require(Role.ADMIN);
    Account account = Account.named(name);
    tokens.revokeAll(account, actor);
    return replacePassword(account, password, actor);
  }

  /** Changes the actor's own password, and signs them out everywhere. Their tokens stay. */
  public UserInfo changeOwnPassword(String current, String password, Actor actor) {
    Account account = Account.named(actor.name());
    if (account.passwordHash == null) {
      throw new BadInputException(
          "You sign in through your institution, and have no password here.");
    }
    throttle.begin(account.name, account.name);
    if (!Passwords.matches(current, account.passwordHash)) {
      throw new BadInputException("The current password is wrong.");
    }
    throttle.succeeded(account.name, account.name);
    return replacePassword(account, password, actor);
  }

  /** Removes a user with their tokens. Their work stays, and no later namesake inherits it. */
  public UserInfo remove(String name, Actor actor) {
    actor.require(Role.ADMIN);
    lockAccounts();
    Account account = Account.named(name);
    requireAnotherAdmin(account);
    ownership.pass(account.name, account.name + " (removed)");
    account.delete();
    AuditEvent.record(actor, "removed user", account.name);
    return account.toInfo();
  }

  private UserInfo replacePassword(Account account, String password, Actor actor) {
    account.passwordHash = Passwords.hash(password);
    account.oidcIdentity = null;
    signIns.endAll(account);
    throttle.pardon(account.name);
    AuditEvent.record(actor, "changed password of", account.name);
    return account.toInfo();
  }

  private static Role roleOfNewUser(@Nullable Role asked, boolean first) {
    Role role = Objects.requireNonNullElse(asked, first ? Role.ADMIN : Role.MEMBER);
    if (first && role != Role.ADMIN) {
      throw new BadInputException(
          "The first user must be an admin. Add one, then this " + role + ".");
    }
    return role;
  }

  private static void requireAnotherAdmin(Account account) {
    if (account.role == Role.ADMIN && Account.count("role", Role.ADMIN) == 1) {
      throw new BadInputException(
          account.name + " is the only admin. Make someone else an admin first.");
    }
  }

  /** Two admins who remove each other at the same moment must not both succeed. */
  private void lockAccounts() {
    sql.query("select pg_advisory_xact_lock(hashtext('trialbook accounts'))").execute();
  }
}
