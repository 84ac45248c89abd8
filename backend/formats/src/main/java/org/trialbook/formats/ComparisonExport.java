package org.trialbook.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.report.MethodsParagraph;
import org.trialbook.analysis.table.Labels;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.Tables;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.figure.FigureWriter;
import org.trialbook.formats.paper.Bibliography;
import org.trialbook.formats.paper.PaperArchive;
import org.trialbook.formats.table.CsvExport;
import org.trialbook.formats.table.HtmlTable;
import org.trialbook.formats.table.JsonExport;
import org.trialbook.formats.table.LatexTable;
import org.trialbook.formats.table.MarkdownTable;
import org.trialbook.formats.table.PlainText;
import org.trialbook.formats.table.Records;
import org.trialbook.formats.table.TextTable;
import org.trialbook.formats.table.XlsxExport;

/** Writes a comparison in any format. The web app, the API and the command line all come here. */
public final class ComparisonExport {

  private final Comparison comparison;
  private final ExportRequest request;

  private interface Output {
    void writeTo(OutputStream out) throws IOException;
  }

  private ComparisonExport(Comparison comparison, ExportRequest request) {
    this.comparison = comparison;
    this.request = request;
  }

  /**
   * Writes the export, text in UTF-8, and leaves the stream open.
   *
   * @throws BadInputException if the comparison lacks the table or figure; nothing is written then
   */
  public static void write(Comparison comparison, ExportRequest request, OutputStream out)
      throws IOException {
    new ComparisonExport(comparison, request).output().writeTo(out);
    out.flush();
  }

  /** The export as bytes; see {@link #write(Comparison, ExportRequest, OutputStream)}. */
  public static byte[] bytes(Comparison comparison, ExportRequest request) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(comparison, request, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The export in a format that is not binary, for a terminal or the clipboard. */
  public static String text(Comparison comparison, ExportRequest request) {
    if (request.format().isBinary()) {
      throw new BadInputException(
          "The format " + request.format() + " is binary: write it to a file.");
    }
    return new String(bytes(comparison, request), StandardCharsets.UTF_8);
  }

  /**
   * All warnings that bear on the export: the comparison's, and those of the tables in it. Not
   * every format has a place for them, so whoever delivers an export passes them on.
   */
  public static List<String> warnings(Comparison comparison, ExportRequest request) {
    if (holds(request, TableKind.TIMES) && Tables.available(comparison).contains(TableKind.TIMES)) {
      return Tables.build(comparison, TableKind.TIMES, request.tableOptions()).warnings();
    }
    return comparison.warningMessages();
  }

  /** Whether the export holds this table, if the comparison has it. */
  private static boolean holds(ExportRequest request, TableKind kind) {
    if (request.table() != null) {
      return request.table() == kind;
    }
    return switch (request.format()) {
      case TEXT, MD, LATEX, HTML -> isInOverview(kind);
      case XLSX, PAPER -> true;
      case CSV, JSON, SVG, PDF, PNG, METHODS, BIBTEX -> false;
    };
  }

  private static boolean isInOverview(TableKind kind) {
    return switch (kind) {
      case RESULTS, RANKS, REPRODUCTION_SUMMARY, REPRODUCTION -> true;
      case WILCOXON,
          RANKS_ALIGNED,
          RANKS_QUADE,
          PAIRWISE,
          BAYESIAN,
          SUCCESS,
          TIMES,
          STATISTICS,
          CHECKPOINTS ->
          false;
    };
  }

  private Output output() {
    return switch (request.format()) {
      case TEXT -> out -> print(plainText(), out);
      case MD -> out -> print(markdown(), out);
      case LATEX -> out -> print(latex(), out);
      case HTML -> out -> print(html(), out);
      case CSV -> out -> CsvExport.write(records(), out);
      case JSON -> this::json;
      case XLSX -> out -> XlsxExport.write(tables(), Records.ofCells(comparison), out);
      case SVG -> out -> FigureWriter.svg(figure(), comparison.warningMessages(), out);
      case PDF -> out -> FigureWriter.pdf(figure(), comparison.warningMessages(), out);
      case PNG -> out -> FigureWriter.png(figure(), comparison.warningMessages(), out);
      case PAPER ->
          out ->
              PaperArchive.write(comparison, request.tableOptions(), request.figureOptions(), out);
      case METHODS ->
          out -> print(PlainText.oneLine(MethodsParagraph.plain(comparison)) + "\n", out);
      case BIBTEX -> out -> print(Bibliography.bibtex(comparison.citations()), out);
    };
  }

  private String plainText() {
    return joined(
        Stream.concat(
            findings().stream().map(PlainText::wrap),
            tablesBelowFindings().stream().map(TextTable::render)));
  }

  private String html() {
    String title = "Comparison" + new Labels(comparison).scope();
    return HtmlTable.page(title, findings(), tablesBelowFindings());
  }

  private String markdown() {
    return joined(
        Stream.concat(
            findings().stream().map(MarkdownTable::paragraph),
            tablesBelowFindings().stream().map(MarkdownTable::render)));
  }

  /** The warnings are printed once, below the first table. */
  private String latex() {
    List<Table> tables = tables();
    Stream<Table> later =
        tables.stream().skip(1).map(table -> table.withoutWarnings(comparison.warningMessages()));
    return joined(Stream.concat(Stream.of(tables.get(0)), later).map(LatexTable::render));
  }

  private void json(OutputStream out) throws IOException {
    TableKind kind = request.table();
    if (kind == null) {
      JsonExport.write(comparison, out);
    } else {
      JsonExport.write(table(kind), out);
    }
  }

  private Records records() {
    TableKind kind = request.table();
    Records records = kind == null ? Records.ofCells(comparison) : Records.of(table(kind));
    boolean withWarnings = request.values().get(ExportOption.WARNINGS_COLUMN);
    return withWarnings ? records.withWarnings(warnings(comparison, request)) : records;
  }

  /** The summary and the warnings, which lead an overview. */
  private List<String> findings() {
    if (request.table() != null) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(comparison.summary()),
            comparison.warningMessages().stream().map(warning -> "Warning: " + warning))
        .toList();
  }

  private List<Table> tablesBelowFindings() {
    List<String> shownAbove = request.table() == null ? comparison.warningMessages() : List.of();
    return tables().stream().map(table -> table.withoutWarnings(shownAbove)).toList();
  }

  private List<Table> tables() {
    TableKind kind = request.table();
    if (kind != null) {
      return List.of(table(kind));
    }
    return Tables.available(comparison).stream()
        .filter(other -> holds(request, other))
        .map(this::table)
        .toList();
  }

  private Table table(TableKind kind) {
    return Tables.build(comparison, kind, request.tableOptions());
  }

  private Figure figure() {
    FigureKind kind = request.figure();
    if (kind == null) {
      kind = Figures.available(comparison).stream().findFirst().orElse(FigureKind.CONVERGENCE);
    }
    return Figures.build(comparison, kind, request.figureOptions());
  }

  private static String joined(Stream<String> blocks) {
    return blocks.collect(Collectors.joining("\n"));
  }

  private static void print(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
