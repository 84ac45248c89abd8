package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOption;
import org.trialbook.analysis.table.Tables;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportFormat.Content;
import org.trialbook.formats.ExportOption;
import org.trialbook.formats.ExportRequest;
import org.trialbook.formats.paper.LatexFigure;
import org.trialbook.web.figure.FigureView;
import org.trialbook.web.figure.TableView;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pager;

/** Makes the cards of a section: each a table or a figure, with its downloads. */
record ResultCards(PreparedComparison prepared, Address page) {

  private static final int CELLS_A_PAGE = 4000;

  Component of(ComparisonSection section, boolean linksToRuns) {
    if (section == ComparisonSection.METHODS) {
      return new MethodsCards(prepared, linksToRuns);
    }
    Div cards = Html.div("stack");
    section.figures().stream()
        .filter(prepared.figures()::contains)
        .map(this::figure)
        .forEach(cards::add);
    section.tables().stream()
        .filter(prepared.tables()::contains)
        .map(this::table)
        .forEach(cards::add);
    return cards;
  }

  private Component table(TableKind kind) {
    Map<String, String> options = page.select(TableOption.takenBy(kind));
    Table table =
        Tables.build(
            prepared.comparison(), kind, ExportRequest.fromParameters(options).tableOptions());
    Address export = prepared.export().with(ExportOption.TABLE, kind).with(options);
    Pager pager = new Pager(page, table.rows().size(), Math.max(10, CELLS_A_PAGE / table.width()));
    Component copy =
        Buttons.copy("Copy LaTeX", export.with(ExportOption.FORMAT, ExportFormat.LATEX));
    Section card =
        card(
            kind.title(),
            table.caption(),
            copy,
            downloads(export, Content.TABLES, !table.warnings().isEmpty()));
    CellLinks links = new CellLinks(prepared.comparison(), page);
    card.add(TableView.of(table.withRows(pager.slice(table.rows())), links), pager.links());
    Div notes = Html.div("stack notes");
    table
        .withoutWarnings(prepared.comparison().warningMessages())
        .notesWith("Bold")
        .forEach(note -> notes.add(new Paragraph(note)));
    card.add(notes);
    return card;
  }

  private Component figure(FigureKind kind) {
    Address export =
        prepared
            .download(ExportFormat.PDF)
            .with(ExportOption.FIGURE, kind)
            .with(page.select(FigureOption.takenBy(kind)));
    ExportRequest request = ExportRequest.fromParameters(export.select(ExportOption.ALL));
    Figure figure = Figures.build(prepared.comparison(), kind, request.figureOptions());
    Component copy =
        Buttons.copy("Copy LaTeX", LatexFigure.of(figure, request.fileName(prepared.name())));
    Section card =
        card(
            kind.title(),
            figure.caption(),
            copy,
            downloads(export, Content.FIGURE, !prepared.comparison().warnings().isEmpty()));
    card.add(
        FigureView.of(
            figure, page, problem -> page.with(FigureOption.PROBLEM, problem).without(Pager.PAGE)));
    return card;
  }

  static Section card(String title, String caption, Component... actions) {
    Div heading = Html.div("heading", new H2(title), Html.quiet(caption));
    Section card = new Section(Html.div("page-header", heading, Html.div("row", actions)));
    card.setAriaLabel(title);
    return Html.styled("card stack", card);
  }

  private static Component downloads(Address export, Content content, boolean hasWarnings) {
    List<Anchor> links =
        ExportFormat.of(content).stream()
            .map(format -> file(export, format, hasWarnings).download(format.title()))
            .toList();
    return Html.menu("Download", links);
  }

  /** A browser shows no header, so a CSV file has to hold its warnings itself, as the others do. */
  private static Address file(Address export, ExportFormat format, boolean hasWarnings) {
    Address file = export.with(ExportOption.FORMAT, format);
    return format == ExportFormat.CSV && hasWarnings
        ? file.with(ExportOption.WARNINGS_COLUMN, true)
        : file;
  }
}
