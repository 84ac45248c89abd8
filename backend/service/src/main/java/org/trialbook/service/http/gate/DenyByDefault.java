package org.trialbook.service.http.gate;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** The policy for every path of the server, whichever framework serves it. */
@Singleton
class DenyByDefault implements HttpSecurityPolicy {
  @Override
  public Uni<CheckResult> checkPermission(
      RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext unused) {
    if (RequestKinds.isOpen(context.request())) {
      return CheckResult.permit();
    }
    return identity.map(known -> known.isAnonymous() ? CheckResult.DENY : CheckResult.PERMIT);
  }
}
