package org.trialbook.web.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.ServiceInitEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.store.db.DatabaseException;

/** Tells the user how an action ended. Whatever a listener throws ends up here. */
@Singleton
public class Notices {
  private static final Logger LOG = Logger.getLogger(Notices.class);
  private static final int DONE_MILLISECONDS = 4000;

  void install(@Observes ServiceInitEvent event) {
    event
        .getSource()
        .addSessionInitListener(
            opened -> opened.getSession().setErrorHandler(error -> failed(error.getThrowable())));
  }

  public static void done(String message) {
    Notification.show(message, DONE_MILLISECONDS, Notification.Position.BOTTOM_START);
  }

  /** Shows the reason until the user closes it. */
  public static void refused(String reason) {
    Notification notice = new Notification();
    notice.addThemeVariants(NotificationVariant.LUMO_ERROR);
    notice.setAssertive(true);
    notice.add(Html.div("row", new Span(reason), new Button("Close", click -> notice.close())));
    notice.open();
  }

  public static void failed(Throwable failure) {
    if (failure instanceof IOException || failure instanceof UIDetachedException) {
      LOG.debug("A browser left", failure);
      return;
    }
    String message = explain(failure);
    if (UI.getCurrent() != null) {
      refused(message);
    }
  }

  /** A readable message for the failure. An unexpected failure is also logged. */
  public static String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException || cause instanceof NotAllowedException) {
        return Objects.toString(cause.getMessage(), "");
      }
    }
    Optional<String> outage = DatabaseException.outage(failure);
    if (outage.isPresent()) {
      return outage.get();
    }
    LOG.error("A page failed", failure);
    return "Trialbook met an error of its own. Try again; the server's log has the details.";
  }
}
