package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.report.MethodsParagraph;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.table.LatexText;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.Pages;

/** The methods paragraph, the references, and where each column comes from. */
final class MethodsCards extends Div {
  MethodsCards(PreparedComparison prepared, boolean linksToSources) {
    addClassName("stack");
    add(methods(prepared), references(prepared));
    add(Html.card("Columns", columns(linksToSources).of(prepared.comparison().columns())));
  }

  private static Component methods(PreparedComparison prepared) {
    String plain = MethodsParagraph.plain(prepared.comparison());
    String latex = MethodsParagraph.latex(prepared.comparison(), LatexText::escape);
    Section card =
        ResultCards.card(
            "Methods",
            "Written from the runs and the options, for a paper's section on its experiments.",
            Buttons.copy("Copy text", plain),
            Buttons.copy("Copy LaTeX", latex));
    card.add(Html.styled("reading", new Paragraph(plain)));
    return card;
  }

  private static Component references(PreparedComparison prepared) {
    Address bibliography = prepared.download(ExportFormat.BIBTEX);
    Section card =
        ResultCards.card(
            "References",
            "The algorithms, suites and tests used.",
            Buttons.copy("Copy BibTeX", bibliography),
            Html.styled("button", bibliography.download("Download")));
    List<String> entries =
        prepared.comparison().citations().stream().map(Citation::longForm).toList();
    card.add(Html.styled("reading", Html.list(entries)));
    return card;
  }

  private static ListTable<Column> columns(boolean linksToSources) {
    return new ListTable<Column>("Columns")
        .text("Label", Column::label)
        .column(
            "Source",
            column ->
                linksToSources
                    ? Pages.compare(List.of(column.source())).link(column.source())
                    : new Text(column.source()))
        .text("Origin", MethodsCards::origins)
        .prose("Configuration", MethodsCards::configuration);
  }

  private static String origins(Column column) {
    return column.quoted()
        ? "quoted"
        : column.origins().stream().map(Origin::toString).collect(Collectors.joining(", "));
  }

  private static String configuration(Column column) {
    Configuration configuration = column.configuration();
    if (configuration == null) {
      return "";
    }
    StringJoiner text = new StringJoiner(", ").add(configuration.algorithm());
    configuration.parameters().forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
