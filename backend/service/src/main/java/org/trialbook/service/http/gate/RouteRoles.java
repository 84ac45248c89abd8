package org.trialbook.service.http.gate;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Needs;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.account.Actors;

/** Holds every REST route to its role, before its body is read. See {@link Needs}. */
public class RouteRoles {
  private final Actors actors;

  RouteRoles(Actors actors) {
    this.actors = actors;
  }

  @ServerRequestFilter
  public Optional<Response> check(ResourceInfo route, HttpServerRequest request) {
    try {
      actors.current().require(leastRole(route, request));
      return Optional.empty();
    } catch (NotAllowedException refused) {
      Refusals.Body body = Refusals.body(request, 403, String.valueOf(refused.getMessage()));
      return Optional.of(Response.status(403).type(body.mediaType()).entity(body.text()).build());
    }
  }

  private static Role leastRole(ResourceInfo route, HttpServerRequest request) {
    return Optional.ofNullable(route.getResourceMethod().getAnnotation(Needs.class))
        .or(() -> Optional.ofNullable(route.getResourceClass().getAnnotation(Needs.class)))
        .map(Needs::value)
        .orElse(RequestKinds.onlyReads(request) ? Role.VIEWER : Role.MEMBER);
  }
}
