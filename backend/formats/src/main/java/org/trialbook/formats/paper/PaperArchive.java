package org.trialbook.formats.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOptions;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.report.MethodsParagraph;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.analysis.table.Tables;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.formats.exchange.ExportZip;
import org.trialbook.formats.exchange.RunsCsvWriter;
import org.trialbook.formats.figure.FigureWriter;
import org.trialbook.formats.table.CsvExport;
import org.trialbook.formats.table.LatexTable;
import org.trialbook.formats.table.LatexText;
import org.trialbook.formats.table.PlainText;
import org.trialbook.formats.table.Records;

/**
 * Packs all that a paper needs of a comparison into one zip: tables, figures, methods,
 * bibliography, data, and a {@code main.tex} that shows them. Equal comparisons give equal bytes.
 */
public final class PaperArchive {

  private final Comparison comparison;
  private final ExportZip zip;
  private final MainDocument main;

  private PaperArchive(Comparison comparison, ExportZip zip) {
    this.comparison = comparison;
    this.zip = zip;
    this.main = new MainDocument(comparison);
  }

  /** Writes the archive and leaves the stream open. */
  public static void write(
      Comparison comparison,
      TableOptions tableOptions,
      FigureOptions figureOptions,
      OutputStream out)
      throws IOException {
    ExportZip zip = new ExportZip(out);
    PaperArchive archive = new PaperArchive(comparison, zip);
    archive.tables(tableOptions);
    archive.figures(figureOptions);
    archive.data();
    archive.texts();
    zip.finish(List.of());
  }

  private void tables(TableOptions options) throws IOException {
    for (TableKind kind : Tables.available(comparison)) {
      Table table = Tables.build(comparison, kind, options);
      String latex = LatexTable.render(table.withoutWarnings(comparison.warningMessages()));
      zip.start("tables/" + kind + ".tex").write(warningComments() + latex);
      main.add(kind, table);
    }
  }

  /**
   * The first page prints the warnings. A table that is copied elsewhere keeps them as comments.
   */
  private String warningComments() {
    return comparison.warningMessages().stream()
        .map(warning -> "% Warning: " + PlainText.oneLine(warning) + "\n")
        .collect(Collectors.joining());
  }

  private void figures(FigureOptions options) throws IOException {
    for (FigureKind kind : Figures.available(comparison)) {
      List<Figure> pages = FigurePages.of(Figures.build(comparison, kind, options));
      for (int page = 0; page < pages.size(); page++) {
        String name = "figures/" + kind + (pages.size() == 1 ? "" : "-" + (page + 1));
        FigureWriter.pdf(
            pages.get(page), comparison.warningMessages(), zip.startBytes(name + ".pdf"));
        FigureWriter.svg(
            pages.get(page), comparison.warningMessages(), zip.startBytes(name + ".svg"));
        main.add(name, pages.get(page), page > 0);
      }
    }
  }

  private void data() throws IOException {
    CsvExport.write(Records.ofCells(comparison), zip.startBytes("data/cells.csv"));
    runs(zip.startBytes("data/runs.csv"));
    zip.start("data/comparison.json").write(ComparisonJson.write(comparison));
  }

  /** Each run's result as it was compared: at the chosen budget, and after the zero threshold. */
  private void runs(OutputStream out) throws IOException {
    try (RunsCsvWriter csv = new RunsCsvWriter(out, comparison.options().maximizing())) {
      for (Row row : comparison.rows()) {
        for (int column = 0; column < comparison.columns().size(); column++) {
          Cell cell = row.cells().get(column);
          for (Cell.Run run : cell.runs()) {
            csv.write(
                asRecord(comparison.columns().get(column), row, run).budget(cell.budget()).build());
          }
        }
      }
    }
  }

  private static RunRecord.Builder asRecord(Column column, Row row, Cell.Run run) {
    ProblemKey problem =
        new ProblemKey(row.suite(), row.function(), run.instance(), row.dimension());
    return RunRecord.builder(column.label(), problem)
        .origin(column.origins().size() == 1 ? column.origins().get(0) : Origin.IMPORTED)
        .repetition(run.repetition())
        .seed(run.seed())
        .result(run.result())
        .isError(row.isError());
  }

  private void texts() throws IOException {
    String methods = MethodsParagraph.latex(comparison, LatexText::escape);
    zip.start("methods.tex").write(methods + "\n");
    zip.start("references.bib").write(Bibliography.bibtex(comparison.citations()));
    zip.start("references.tex").write(Bibliography.typeset(comparison.citations()));
    zip.start("main.tex").write(main.latex());
  }
}
