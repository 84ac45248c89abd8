package org.trialbook.service.account;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.Config;
import org.trialbook.api.account.Role;
import org.trialbook.api.server.Mode;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.Caller;
import org.trialbook.service.access.Credentials;
import org.trialbook.service.access.Secrets;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.report.ReportLinks;

/** Finds out whom credentials stand for. Nothing is cached, so every revocation holds at once. */
@Singleton
public class Callers {
  public static final String SECRET_SETTING = "trialbook.server.secret";

  private static final String SYSTEM_USER = System.getProperty("user.name", "me");
  private static final Actor PERSONAL_USER = new Actor(SYSTEM_USER, Role.ADMIN);

  // No account's name has a space, so no account can pass for one of these.
  private static final Actor SERVER_OWNER = new Actor(SYSTEM_USER + " (local)", Role.ADMIN);
  private static final Actor REVIEWER = new Actor("a reviewer", Role.VIEWER);
  private static final Actor MONITOR = new Actor("a monitor", Role.VIEWER);

  private final ServerMode mode;
  private final Tokens tokens;
  private final SignIns signIns;
  private final ReportLinks links;
  private final String ownerSecret;

  Callers(ServerMode mode, Tokens tokens, SignIns signIns, ReportLinks links, Config config) {
    this.mode = mode;
    this.tokens = tokens;
    this.signIns = signIns;
    this.links = links;
    this.ownerSecret = config.getValue(SECRET_SETTING, String.class);
  }

  public Optional<Caller> identify(Credentials credentials) {
    Mode now = mode.current();
    Optional<Caller> caller =
        actorOf(credentials, now).map(actor -> new Caller(actor, Set.of(), credentials));
    return now == Mode.TEAM ? caller.or(() -> reviewerOf(credentials)) : caller;
  }

  /** The same, but a private server shows its metrics to tokens, or to all if none can exist. */
  public Optional<Caller> identifyForMetrics(Credentials credentials) {
    if (mode.current() != Mode.PRIVATE) {
      return identify(credentials);
    }
    Optional<Actor> monitor =
        mode.databaseHasAccounts() ? tokens.holderOf(credentials.token()) : Optional.of(MONITOR);
    return monitor
        .map(actor -> new Caller(actor, Set.of(), credentials))
        .or(() -> identify(credentials));
  }

  private Optional<Actor> actorOf(Credentials credentials, Mode now) {
    if (now == Mode.PERSONAL) {
      return Optional.of(PERSONAL_USER);
    }
    if (Secrets.same(credentials.token(), ownerSecret)) {
      return Optional.of(SERVER_OWNER);
    }
    if (now == Mode.PRIVATE) {
      return Optional.empty();
    }
    if (!credentials.token().isEmpty()) {
      return tokens.holderOf(credentials.token());
    }
    return credentials.signIn().isEmpty()
        ? Optional.empty()
        : signIns.holderOf(credentials.signIn());
  }

  private Optional<Caller> reviewerOf(Credentials credentials) {
    Set<String> reports =
        credentials.links().stream()
            .flatMap(secret -> links.reportOpenedBy(secret).stream())
            .collect(Collectors.toUnmodifiableSet());
    return reports.isEmpty()
        ? Optional.empty()
        : Optional.of(new Caller(REVIEWER, reports, credentials));
  }
}
