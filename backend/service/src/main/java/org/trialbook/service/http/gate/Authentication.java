package org.trialbook.service.http.gate;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import org.jboss.logging.Logger;
import org.trialbook.service.access.Caller;
import org.trialbook.store.db.DatabaseException;

/** The one mechanism by which requests get an identity, in every mode. */
@Singleton
class Authentication implements HttpAuthenticationMechanism {
  private static final Logger LOG = Logger.getLogger(Authentication.class);
  private static final String OUTAGE = "trialbook.outage";
  private static final Duration LINK_MEMORY = Duration.ofDays(1);

  private final Cookies cookies;
  private final Challenges challenges;

  Authentication(Cookies cookies, Challenges challenges) {
    this.cookies = cookies;
    this.challenges = challenges;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager identities) {
    if (RequestKinds.isOpen(context.request())) {
      return Uni.createFrom().nullItem();
    }
    return identities
        .authenticate(new CallerIdentities.Request(context.request()))
        .map(identity -> confineReviewer(identity, context))
        .onFailure()
        .recoverWithItem(failure -> noteOutage(failure, context));
  }

  /** Outside their reports, reviewers are anonymous. */
  private SecurityIdentity confineReviewer(SecurityIdentity identity, RoutingContext context) {
    if (!(identity.getPrincipal() instanceof Caller caller) || !caller.isReviewer()) {
      return identity;
    }
    if (!RequestKinds.isWithinReview(context.request(), caller.onlyReports())) {
      return CallerIdentities.ANONYMOUS;
    }
    if (RequestKinds.linkSecret(context.request()).isPresent()) {
      String links = String.join(RequestCredentials.LINK_SEPARATOR, caller.credentials().links());
      cookies.set(context, RequestCredentials.LINKS_COOKIE, links, LINK_MEMORY);
    }
    return identity;
  }

  private static SecurityIdentity noteOutage(Throwable failure, RoutingContext context) {
    if (DatabaseException.outage(failure).isEmpty()) {
      LOG.error("Credentials could not be checked", failure);
    }
    context.put(OUTAGE, true);
    return CallerIdentities.ANONYMOUS;
  }

  @Override
  public Uni<Boolean> sendChallenge(RoutingContext context) {
    if (context.get(OUTAGE, false)) {
      // The cause names the database's host, which is not for someone who is not known yet.
      Refusals.send(context, 503, "The database cannot be reached. Try again in a moment.");
    } else {
      challenges.send(context);
    }
    return Uni.createFrom().item(true);
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", Challenges.SCHEME));
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return Set.of(CallerIdentities.Request.class);
  }
}
