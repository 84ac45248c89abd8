package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Consumer;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;

/** The ways in which a table could be read, each with a button that chooses it. */
final class Candidates {
  private Candidates() {}

  /** A refusal's first line, without its closing advice on flags, which a page does not have. */
  static String inPageWords(String refusal) {
    return refusal.replaceFirst(
        "(?<=\\.) [^.]*flags[^.]*:$", " Choose a reading, or give the columns their roles.");
  }

  static Component of(List<Candidate> candidates, Consumer<Candidate> choose) {
    Div list = Html.div("stack candidates");
    list.setVisible(!candidates.isEmpty());
    for (Candidate candidate : candidates) {
      String reading = candidate.description();
      list.add(
          Html.div(
              "row",
              Buttons.inRow("Read as", reading, () -> choose.accept(candidate)),
              new Span(reading)));
    }
    return list;
  }
}
