package org.trialbook.web.imports;

import com.vaadin.flow.component.html.Anchor;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;

/** A button that saves a short text. The text is in the link itself, so no route serves it. */
final class TextDownload {
  private TextDownload() {}

  static Anchor of(String title, String fileName, String text) {
    Anchor link = new Anchor("data:application/octet-stream," + Address.segment(text), title);
    link.getElement().setAttribute("download", fileName);
    link.setRouterIgnore(true);
    return Html.styled("button", link);
  }
}
