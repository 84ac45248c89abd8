package org.trialbook.service.http.gate;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.trialbook.service.access.Caller;
import org.trialbook.service.access.Credentials;
import org.trialbook.service.account.Callers;

/** Gives Quarkus Security the identity behind some credentials. Wrong ones are anonymous. */
@Singleton
class CallerIdentities implements IdentityProvider<CallerIdentities.Request> {
  static final SecurityIdentity ANONYMOUS =
      QuarkusSecurityIdentity.builder().setAnonymous(true).setPrincipal(() -> "").build();

  private final Callers callers;

  CallerIdentities(Callers callers) {
    this.callers = callers;
  }

  /** Asks whom a request's credentials stand for. */
  static final class Request extends BaseAuthenticationRequest {
    private final Credentials credentials;
    private final boolean forMetrics;

    Request(HttpServerRequest request) {
      credentials = RequestCredentials.of(request);
      forMetrics = RequestKinds.isMetrics(request);
    }
  }

  @Override
  public Class<Request> getRequestType() {
    return Request.class;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(Request request, AuthenticationRequestContext context) {
    return context.runBlocking(
        () -> callerOf(request).map(CallerIdentities::identityOf).orElse(ANONYMOUS));
  }

  private Optional<Caller> callerOf(Request request) {
    return request.forMetrics
        ? callers.identifyForMetrics(request.credentials)
        : callers.identify(request.credentials);
  }

  private static SecurityIdentity identityOf(Caller caller) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(caller)
        .addRole(caller.actor().role().toString())
        .build();
  }
}
