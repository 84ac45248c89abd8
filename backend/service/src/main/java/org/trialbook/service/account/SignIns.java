package org.trialbook.service.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.access.Secrets;
import org.trialbook.store.db.Sql;

/** The browsers that are signed in. Each holds a secret, whose hash the database keeps. */
@ApplicationScoped
public class SignIns {
  public static final Duration LIFETIME = Duration.ofDays(14);

  private final Sql sql;
  private final PasswordThrottle throttle;

  SignIns(Sql sql, PasswordThrottle throttle) {
    this.sql = sql;
    this.throttle = throttle;
  }

  /**
   * The browser's new secret; empty if the name or the password is wrong.
   *
   * @param client the IP address that asks
   */
  public Optional<String> withPassword(String name, String password, String client) {
    throttle.begin(name, client);
    Optional<Account> account = QuarkusTransaction.requiringNew().call(() -> Account.lookUp(name));
    String hash = account.map(known -> known.passwordHash).orElse(null);
    if (!Passwords.matches(password, hash)) {
      account.ifPresent(known -> recordFailure(known, client));
      return Optional.empty();
    }
    throttle.succeeded(name, client);
    return beginUnlessChanged(name, Objects.requireNonNull(hash), client);
  }

  /**
   * Signs in someone whom the OpenID Connect provider vouches for; empty if they have no account.
   * The name finds an account once. From then on only that identity of the provider's opens it.
   */
  @Transactional
  Optional<String> withProvider(String identity, String name, String client) {
    Optional<Account> bound = Account.find("oidcIdentity", identity).firstResultOptional();
    Optional<Account> account =
        bound.or(
            () ->
                Account.lock(name)
                    .filter(named -> named.passwordHash == null && named.oidcIdentity == null));
    account.ifPresent(found -> found.oidcIdentity = identity);
    return account.map(found -> begin(found, client));
  }

  public Optional<Actor> holderOf(String secret) {
    return sql.query(
            """
        select name, role from sign_in join account on account.id = account_id
        where secret_sha256 = :hash and expires_at > now()
        """)
        .with("hash", Secrets.hash(secret))
        .first(Account::readActor);
  }

  @Transactional
  public void end(String secret) {
    holderOf(secret).ifPresent(actor -> AuditEvent.record(actor, "signed out", ""));
    sql.query("delete from sign_in where secret_sha256 = :hash")
        .with("hash", Secrets.hash(secret))
        .execute();
  }

  void endAll(Account account) {
    sql.query("delete from sign_in where account_id = :account")
        .with("account", account.id)
        .execute();
  }

  /** The slow check of the password holds no lock, so the password may have changed meanwhile. */
  @Transactional
  Optional<String> beginUnlessChanged(String name, String checkedHash, String client) {
    return Account.lock(name)
        .filter(account -> checkedHash.equals(account.passwordHash))
        .map(account -> begin(account, client));
  }

  @Transactional
  void recordFailure(Account account, String client) {
    AuditEvent.record(account.toActor(), "failed to sign in", "from " + client);
  }

  private String begin(Account account, String client) {
    String secret = Secrets.create();
    account.signedInAt = Instant.now();
    sql.query("delete from sign_in where account_id = :account and expires_at < now()")
        .with("account", account.id)
        .execute();
    sql.query(
            "insert into sign_in (secret_sha256, account_id, expires_at) values (:hash, :account, :expiresAt)")
        .with("hash", Secrets.hash(secret))
        .with("account", account.id)
        .with("expiresAt", Instant.now().plus(LIFETIME))
        .execute();
    AuditEvent.record(account.toActor(), "signed in", "from " + client);
    return secret;
  }
}
