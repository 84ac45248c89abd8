package org.trialbook.service.account;

import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import java.util.List;
import java.util.Optional;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.Caller;
import org.trialbook.service.access.Credentials;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.access.PageCredentials;

/** Tells who is behind the current request or page. */
@ApplicationScoped
public class Actors {
  private static final Credentials NONE = new Credentials("", "", List.of());

  private final Callers callers;
  private final SecurityIdentity identity;
  private final Instance<PageCredentials> pages;

  Actors(Callers callers, SecurityIdentity identity, Instance<PageCredentials> pages) {
    this.callers = callers;
    this.identity = identity;
    this.pages = pages;
  }

  /**
   * In personal mode that is whoever started the server. In team mode a background thread has no
   * actor, so ask before handing work to one.
   */
  public Actor current() {
    return caller()
        .map(Caller::actor)
        .orElseThrow(() -> new NotAllowedException("You are not signed in."));
  }

  /** Empty if the page's sign-in has ended since it was opened. */
  public Optional<Caller> caller() {
    Optional<Credentials> ofPage =
        pages.isResolvable() ? pages.get().ofCurrentPage() : Optional.empty();
    if (ofPage.isPresent()) {
      return callers.identify(ofPage.get());
    }
    if (Arc.container().requestContext().isActive()
        && identity.getPrincipal() instanceof Caller caller) {
      return Optional.of(caller);
    }
    return callers.identify(NONE);
  }
}
