package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.shared.Registration;

/** What all dialogs share. */
public final class Dialogs {
  private Dialogs() {}

  /**
   * Asks before something is lost, and runs the action if the user agrees.
   *
   * @param verb on the button that agrees, such as "Delete"
   */
  public static void confirm(String question, String consequence, String verb, Runnable action) {
    ConfirmDialog dialog = new ConfirmDialog();
    dialog.setHeader(question);
    dialog.setText(consequence);
    dialog.setCancelable(true);
    dialog.setCancelText("Keep it");
    dialog.setConfirmText(verb);
    dialog.setConfirmButtonTheme("error primary");
    dialog.addConfirmListener(confirmed -> action.run());
    closeOnLeaving(dialog, dialog::close);
    dialog.open();
  }

  /** A dialog belongs to the window, so after Back it would stay open over another page. */
  public static void closeOnLeaving(Component dialog, Runnable close) {
    Registration leaving = UI.getCurrent().addAfterNavigationListener(left -> close.run());
    dialog.addDetachListener(detached -> leaving.remove());
  }
}
