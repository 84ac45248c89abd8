package org.trialbook.web.access;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.trialbook.service.access.Caller;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;

/**
 * Checks that the caller has the role that a page needs, before the page is made. See {@link
 * Needs}.
 */
@Singleton
class PageGuard {
  private final SecurityIdentity identity;
  private final Actors actors;
  private final OpenPages openPages;

  PageGuard(SecurityIdentity identity, Actors actors, OpenPages openPages) {
    this.identity = identity;
    this.actors = actors;
    this.openPages = openPages;
  }

  void install(@Observes ServiceInitEvent event) {
    event.getSource().addUIInitListener(opened -> guard(opened.getUI()));
  }

  private void guard(UI page) {
    page.addBeforeEnterListener(this::check);
    if (identity.getPrincipal() instanceof Caller opener) {
      PageCallers.remember(page, opener);
      openPages.watch(page, opener);
    }
  }

  private void check(BeforeEnterEvent navigation) {
    Class<?> target = navigation.getNavigationTarget();
    if (target != RefusedView.class) {
      reasonToRefuse(target)
          .ifPresent(reason -> navigation.rerouteToError(PageRefusedException.class, reason));
    }
  }

  private Optional<String> reasonToRefuse(Class<?> target) {
    Optional<Caller> caller = actors.caller();
    if (caller.isEmpty()) {
      return Optional.of("You are not signed in.");
    }
    if (caller.get().isReviewer() && !target.isAnnotationPresent(OpenToReviewers.class)) {
      return Optional.of("A reviewer's link opens its report and nothing else.");
    }
    Needs needs = target.getAnnotation(Needs.class);
    return needs == null || caller.get().actor().has(needs.value())
        ? Optional.empty()
        : Optional.of("This page needs the role " + needs.value() + ". Ask your lab's admin.");
  }
}
