package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Predicate;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.core.run.Origin;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** The summary of a comparison, with its warnings. */
final class SummaryBox {
  private static final int MOST_VISIBLE_CHARACTERS = 320;
  private static final int MOST_VISIBLE_LABELS = 8;

  private SummaryBox() {}

  static Component of(Comparison comparison) {
    Div summary =
        Html.div("card stack", Html.styled("summary", new Paragraph(comparison.summary())));
    summary.add(provenance(comparison.columns()));
    Div findings = Html.div("findings", summary);
    if (!comparison.warnings().isEmpty()) {
      findings.add(warnings(comparison.warningMessages()));
    }
    return findings;
  }

  private static Component warnings(List<String> messages) {
    int visible = 1;
    while (visible < messages.size()
        && String.join("", messages.subList(0, visible + 1)).length() <= MOST_VISIBLE_CHARACTERS) {
      visible++;
    }
    Div box = Html.div("message warning stack", Html.list(messages.subList(0, visible)));
    box.getElement().setAttribute("role", "note").setAttribute("aria-label", "Warnings");
    List<String> rest = messages.subList(visible, messages.size());
    if (!rest.isEmpty()) {
      box.add(Html.details(Numbers.count(rest.size(), "more warning"), Html.list(rest)));
    }
    return box;
  }

  /**
   * Marks the columns that do not hold our own runs, and the algorithms that are reconstructions.
   */
  private static Component provenance(List<Column> columns) {
    Div marks = Html.div("row marks");
    mark(marks, "quoted", "A paper's figures, without runs", columns, Column::quoted);
    mark(
        marks,
        "reconstruction",
        "Its paper leaves parts open; the notes say what was chosen",
        columns,
        column -> !column.reconstruction().isEmpty());
    for (Origin origin : Origin.values()) {
      if (origin != Origin.COMPUTED) {
        String meaning = Badges.meaning(origin);
        mark(
            marks,
            origin.toString(),
            meaning,
            columns,
            column -> column.origins().contains(origin));
      }
    }
    return marks;
  }

  private static void mark(
      Div marks, String word, String meaning, List<Column> columns, Predicate<Column> applies) {
    List<String> labels = columns.stream().filter(applies).map(Column::label).toList();
    if (!labels.isEmpty()) {
      String names =
          labels.size() > MOST_VISIBLE_LABELS
              ? Numbers.count(labels.size(), "column")
              : String.join(", ", labels);
      marks.add(new Span(Html.badge(word, Html.Tone.PLAIN, meaning), new Text(" " + names)));
    }
  }
}
