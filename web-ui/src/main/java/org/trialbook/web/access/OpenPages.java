package org.trialbook.web.access;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.trialbook.service.access.Caller;
import org.trialbook.service.account.Callers;
import org.trialbook.store.db.DatabaseException;

/**
 * Empties and reloads an open page when its user signs out, is removed or gets another role. The
 * page's requests are refused anyway, but the server would go on pushing updates to it. The change
 * may come from any server on the database, so this asks the database.
 */
@Singleton
class OpenPages {
  private static final Logger LOG = Logger.getLogger(OpenPages.class);
  private static final long SECONDS_BETWEEN_CHECKS = 1;

  private final Callers callers;
  private final Map<UI, Caller> openers = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "trialbook-open-pages"));

  OpenPages(Callers callers) {
    this.callers = callers;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The check handles its own failures.
  void start(@Observes StartupEvent unused) {
    timer.scheduleWithFixedDelay(this::checkAll, 0, SECONDS_BETWEEN_CHECKS, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent unused) {
    timer.shutdownNow();
  }

  void watch(UI page, Caller opener) {
    openers.put(page, opener);
    page.addDetachListener(unused -> openers.remove(page));
  }

  private void checkAll() {
    try {
      Set.copyOf(openers.values()).stream().filter(this::hasChanged).forEach(this::closePagesOf);
    } catch (RuntimeException failure) {
      if (!timer.isShutdown() && DatabaseException.outage(failure).isEmpty()) {
        LOG.error("The open pages could not be checked", failure);
      }
    }
  }

  private boolean hasChanged(Caller opener) {
    return !callers.identify(opener.credentials()).equals(Optional.of(opener));
  }

  private void closePagesOf(Caller opener) {
    openers.forEach(
        (page, itsOpener) -> {
          if (itsOpener.equals(opener)) {
            openers.remove(page);
            close(page);
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Vaadin hands a failure to its error handler.
  private static void close(UI page) {
    try {
      page.access(
          () -> {
            page.getChildren().toList().forEach(Component::removeFromParent);
            page.getPage().reload();
            page.close();
          });
    } catch (UIDetachedException closedMeanwhile) {
      LOG.debug("A page closed by itself", closedMeanwhile);
    }
  }
}
