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

/** What the tests support, beside what limits that. */
final class Findings {
  private static final int CHARACTERS_IN_SIGHT = 320;
  private static final int LABELS_IN_SIGHT = 8;

  private Findings() {}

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
    int inSight = 1;
    while (inSight < messages.size()
        && String.join("", messages.subList(0, inSight + 1)).length() <= CHARACTERS_IN_SIGHT) {
      inSight++;
    }
    Div box = Html.div("message warning stack", Html.list(messages.subList(0, inSight)));
    box.getElement().setAttribute("role", "note").setAttribute("aria-label", "Warnings");
    List<String> rest = messages.subList(inSight, messages.size());
    if (!rest.isEmpty()) {
      box.add(Html.details(Numbers.count(rest.size(), "more warning"), Html.list(rest)));
    }
    return box;
  }

  /** Names the columns that are anything but our own runs of a fully described algorithm. */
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
          labels.size() > LABELS_IN_SIGHT
              ? Numbers.count(labels.size(), "column")
              : String.join(", ", labels);
      marks.add(new Span(Html.badge(word, Html.Tone.PLAIN, meaning), new Text(" " + names)));
    }
  }
}
