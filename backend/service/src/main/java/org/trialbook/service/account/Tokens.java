package org.trialbook.service.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.IssuedToken;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.TokenInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.access.Secrets;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Sql;

/** API tokens. One has the role that its account has at the moment of use. */
@ApplicationScoped
public class Tokens {
  /** Lets people and secret scanners recognise a token. */
  private static final String PREFIX = "tbk_";

  private static final int MOST_DAYS = 3_650;

  private final Sql sql;

  Tokens(Sql sql) {
    this.sql = sql;
  }

  /**
   * Makes a token. Only an admin can make one for someone else.
   *
   * @param user null for the actor
   * @param days how long it lasts; null for ever
   */
  @Transactional
  public IssuedToken create(
      @Nullable String user, String label, @Nullable Integer days, Actor actor) {
    String secret = PREFIX + Secrets.create();
    ApiToken token = new ApiToken();
    token.account = accountFor(user, actor);
    token.label = DisplayNames.check("token's label", label);
    token.secretSha256 = Secrets.hash(secret);
    token.createdAt = Instant.now();
    token.expiresAt = days == null ? null : token.createdAt.plus(lifetime(days));
    token.persist();
    AuditEvent.record(actor, "created token", token.describe());
    return new IssuedToken(token.toInfo(), secret);
  }

  /** The actor's own tokens; for an admin, everyone's. */
  @Transactional
  public List<TokenInfo> list(Actor actor) {
    List<ApiToken> tokens =
        actor.has(Role.ADMIN)
            ? ApiToken.list("order by id")
            : ApiToken.list("account.name = ?1 order by id", actor.name());
    return tokens.stream().map(ApiToken::toInfo).toList();
  }

  @Transactional
  public TokenInfo revoke(long id, Actor actor) {
    ApiToken token =
        ApiToken.<ApiToken>findByIdOptional(id)
            .filter(found -> actor.has(Role.ADMIN) || found.account.name.equals(actor.name()))
            .orElseThrow(() -> new NotFoundException("You have no token " + id + "."));
    delete(token, actor);
    return token.toInfo();
  }

  void revokeAll(Account account, Actor actor) {
    ApiToken.<ApiToken>list("account", account).forEach(token -> delete(token, actor));
  }

  /** Whose token this is, if it is valid. Its use is noted, at most once a minute. */
  public Optional<Actor> holderOf(String secret) {
    return sql.query(
            """
        with valid as (
          select id, account_id from api_token
          where secret_sha256 = :hash and coalesce(expires_at > now(), true)),
        noted as (
          update api_token set used_at = now()
          where id in (select id from valid) and coalesce(used_at < now() - interval '1 minute', true))
        select name, role from valid join account on account.id = valid.account_id
        """)
        .with("hash", Secrets.hash(secret))
        .first(Account::readActor);
  }

  private static void delete(ApiToken token, Actor actor) {
    token.delete();
    AuditEvent.record(actor, "revoked token", token.describe());
  }

  private static Account accountFor(@Nullable String user, Actor actor) {
    if (user == null) {
      return Account.lookUp(actor.name())
          .orElseThrow(
              () -> new BadInputException("A token belongs to a user. Name one with --user."));
    }
    if (!DisplayNames.key(user).equals(actor.name())) {
      actor.require(Role.ADMIN);
    }
    return Account.named(user);
  }

  private static Duration lifetime(int days) {
    if (days < 1 || days > MOST_DAYS) {
      throw new BadInputException(
          "A token can last from 1 to " + MOST_DAYS + " days, but " + days + " were asked for.");
    }
    return Duration.ofDays(days);
  }
}
