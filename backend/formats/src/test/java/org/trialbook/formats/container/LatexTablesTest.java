package org.trialbook.formats.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.formats.container.latex.LatexTables;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.TextFile;

class LatexTablesTest extends ContainerFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '«',
      textBlock =
          """
          \\textbf{1.5E-03} $\\pm$ 2.0E-04                     → 1.5E-03 ± 2.0E-04
          \\cellcolor{gray95}$  9.35e-03_{ 7.4e-04}$           → 9.35e-03 ± 7.4e-04
          $0.5_{\\pm 0.1}$                                     → 0.5 ± 0.1
          $0.5^{+}_{(0.1)}$                                    → 0.5 ± 0.1 +
          $\\mathbf{1.2 \\times 10^{-3}}$                      → 1.2e-3
          $1.2\\cdot10^3\\pm 4\\times10^{+02}$                 → 1.2e3 ± 4e+02
          1.2$\\times$10\\textsuperscript{$-$5}                → 1.2e-5
          $(1.2 \\pm 0.1)\\times 10^{-3}$                      → 1.2e-3 ± 0.1e-3
          $10^{-8}$                                            → 1e-8
          $-10^{2}$                                            → -1e2
          $2^{10}$                                             → 2^10
          $110^{2}$                                            → 110^2
          1.23$^{2}$                                           → 1.23^2
          1.2e$-$03$^{\\dagger}$                               → 1.2e-03
          {\\bf 3.1} (0.2)$^{\\approx}$                        → 3.1 (0.2) ≈
          \\makecell[c]{3.1\\\\(0.2)}                          → 3.1 (0.2)
          \\begin{tabular}[c]{@{}c@{}}3.1\\\\(0.2)\\end{tabular} → 3.1 (0.2)
          \\num{1.23(4)e5}                                     → 1.23e5 ± 0.04e5
          \\num{1.2 +- 0.3 e-2}                                → 1.2e-2 ± 0.3e-2
          $1{,}5$                                              → 1,5
          \\textcolor[rgb]{1,0,0}{$-$7.5}                      → -7.5
          \\best{0.5}                                          → 0.5
          1.2\\e{3}                                            → 1.2\\e{3}
          \\ms{1}{2}                                           → \\ms{1}{2}
          $\\sqrt{2}$                                         → \\sqrt{2}
          $f_{10}$                                             → f10
          L-SHADE\\_cnEpSin~\\cite{awad}                       → L-SHADE_cnEpSin
          H\\'eron $(\\mu,\\lambda)$-ES                        → Héron (μ,λ)-ES
          CMA$^+$ 5\\%                                         → CMA+ 5%
          """)
  void aCellGivesWhatLatexPrints(String source, String printed) throws IOException {
    String table = "\\begin{tabular}{ll} x & " + source + " \\\\ \\end{tabular}";

    assertThat(rows(tables(table).get(0))).isEqualTo("x|" + printed);
  }

  @Test
  void spannedCellsAreMerged() throws IOException {
    Grid table =
        tables(
                """
                \\begin{tabular}{l*{2}{r}} \\toprule
                \\multirow{2}{*}{Function} & \\multicolumn{2}{c}{Heron} \\\\ \\cmidrule(lr){2-3}
                 & mean & std \\\\[2pt] \\midrule % F0 & 9 & 9 \\\\
                 & 1 & 2 \\\\ \\multirow{-2}{*}{F1} & 3 & 4 \\\\
                \\multirow{3}{*}{F2} & 5 & 6 \\\\
                F3 & 7 & 8
                \\end{tabular}
                """)
            .get(0);

    assertThat(rows(table.withMergesFilled()))
        .isEqualTo("Function|Heron|Heron / Function|mean|std / F1|1|2 / F1|3|4 / F2|5|6 / F3|7|8");
  }

  @Test
  void aPapersTablesGetTheirCaptionsAndItsMacros() throws IOException {
    List<Grid> tables =
        tables(
            """
            \\documentclass{article}
            \\newcommand{\\ours}{Heron}
            \\newcommand\\E[1]{\\times10^{#1}}
            \\def\\ms#1#2{$#1\\pm#2$}
            \\begin{document} Text with 50\\% & more.
            \\begin{table*}\\caption{Errors at $D=10$}\\resizebox{\\textwidth}{!}{
            \\begin{tabular}{ll} & \\ours \\\\ F1 & \\ms{1.2\\E{3}}{4} \\end{tabular}}\\end{table*}
            \\iffalse \\begin{tabular}{l} old \\end{tabular} \\fi
            \\begin{table}\\begin{tabular}{l r@{.}l@{\\,$\\pm$\\,}l S} F2 & 3 & 25 & 0.5 & 1.20(5)
            \\end{tabular}\\caption{Errors at $D=30$}\\end{table}
            \\begin{longtable}{ll}\\caption{Long}\\\\ f & a \\\\ \\endfirsthead f & a \\\\ \\endhead
            \\multicolumn{2}{r}{Continued} \\\\ \\endfoot \\endlastfoot F3 & 1 \\\\ \\end{longtable}
            \\end{document}
            """);

    assertThat(tables)
        .extracting(Grid::title)
        .containsExactly("Errors at D=10", "Errors at D=30", "Long");
    assertThat(tables)
        .extracting(ContainerFixture::rows)
        .containsExactly("|Heron / F1|1.2e3 ± 4", "F2|3.25 ± 0.5|||1.20 ± 0.05", "f|a / F3|1");
  }

  @Test
  void rowsWithoutTheirEnvironmentAreATable() throws IOException {
    String source = "\\hline\nf & Heron \\\\ \\hline\nF1 & $1 \\pm 2$ \\\\\n";

    assertThat(LatexTables.isLatex(source)).isTrue();
    assertThat(LatexTables.isLatex("name,error\nR&D,1\n")).isFalse();
    assertThat(rows(tables(source).get(0))).isEqualTo("f|Heron / F1|1 ± 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          \\begin{tabular}{l} 1 \\\\ 2                          → never ends
          \\begin{tabular}{l} \\textbf{1 \\end{tabular}         → never closed
          \\def\\a{\\a}\\begin{tabular}{l} \\a \\end{tabular}   → trialbook.limits.nesting
          \\begin{tabular}{*{999999999}{l}} 1 \\end{tabular}    → trialbook.limits.cells
          \\multicolumn{999999999}{l}{a} & 1 \\\\               → trialbook.limits.cells
          """)
  void brokenOrBoundlessSourceIsRefused(String source, String cause) {
    assertThatThrownBy(() -> tables(source)).hasMessageContaining(cause);
  }

  private List<Grid> tables(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("table.tex"), source);
    TextFile text = TextFile.of(file, "file", null, LIMITS);
    return read(file, (path, grids) -> LatexTables.read(text, grids)).grids();
  }
}
