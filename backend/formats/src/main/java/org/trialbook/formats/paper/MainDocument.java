package org.trialbook.formats.paper;

import java.util.Locale;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.table.Labels;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.formats.table.LatexText;

/** Composes the {@code main.tex} of the paper archive. */
final class MainDocument {
  /** A table with more cells runs over dozens of pages, so its {@code \input} is commented out. */
  private static final int MOST_CELLS = 4000;

  private static final int FIGURES_BETWEEN_FLUSHES = 8;

  private static final String DOCUMENT =
      """
      %% Run pdflatex twice. The tables need booktabs and graphicx, and the figures graphicx.
      \\documentclass[a4paper]{article}
      \\usepackage[T1]{fontenc}
      \\usepackage{mathptmx}
      \\usepackage[hmargin=16mm,vmargin=20mm]{geometry}
      \\usepackage{booktabs,graphicx}
      \\usepackage[font=small,labelfont=bf,skip=5pt]{caption}
      \\sloppy

      \\begin{document}
      \\begin{center}\\Large %s\\end{center}

      \\section{Methods}
      \\input{methods}

      \\section{Results}
      %s

      %s
      \\clearpage
      %s
      \\clearpage
      %% For BibTeX, put \\bibliographystyle{plain}\\bibliography{references} in place of the next line.
      \\input{references}

      \\clearpage
      \\section*{Supplementary tables}
      %s\\end{document}
      """;

  private final Comparison comparison;
  private final StringBuilder tables = new StringBuilder();
  private final StringBuilder supplement = new StringBuilder();
  private final StringBuilder figures = new StringBuilder();
  private int figureCount;

  MainDocument(Comparison comparison) {
    this.comparison = comparison;
  }

  void add(TableKind kind, Table table) {
    boolean isHuge = kind != TableKind.RESULTS && table.rows().size() * table.width() > MOST_CELLS;
    String input = (isHuge ? "% Very long: " : "") + "\\input{tables/" + kind + "}\n";
    sectionOf(kind).append(input);
  }

  private StringBuilder sectionOf(TableKind kind) {
    return switch (kind) {
      case RESULTS, WILCOXON, RANKS, PAIRWISE, BAYESIAN, SUCCESS, TIMES, REPRODUCTION_SUMMARY ->
          tables;
      case RANKS_ALIGNED, RANKS_QUADE, REPRODUCTION, STATISTICS, CHECKPOINTS -> supplement;
    };
  }

  void add(String file, Figure figure, boolean isContinued) {
    figures.append(
        isContinued ? LatexFigure.continued(figure, file) : LatexFigure.of(figure, file));
    figureCount++;
    figures.append(figureCount % FIGURES_BETWEEN_FLUSHES == 0 ? "\\clearpage\n" : "");
  }

  String latex() {
    String title = LatexText.escape("Comparison of algorithms" + new Labels(comparison).scope());
    return String.format(Locale.ROOT, DOCUMENT, title, findings(), tables, figures, supplement);
  }

  private String findings() {
    StringBuilder latex = new StringBuilder(LatexText.escape(comparison.summary()));
    for (String warning : comparison.warningMessages()) {
      latex
          .append("\n\n\\smallskip\\noindent\\textbf{Warning:} ")
          .append(LatexText.escape(warning));
    }
    return latex.toString();
  }
}
