package org.trialbook.formats.table;

import java.util.stream.Collectors;
import org.trialbook.analysis.table.Part;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;

/** Prints a table's rows as one booktabs {@code tabular}. */
final class LatexTabular {
  /** Text beyond this length is wrapped, so that one long label cannot shrink a whole table. */
  private static final int LONGEST_LINE = 60;

  private static final int LONGEST_HEADING = 130;

  private final Table table;
  private final StringBuilder latex = new StringBuilder();

  private LatexTabular(Table table) {
    this.table = table;
  }

  static String render(Table table) {
    return new LatexTabular(table).tabular();
  }

  private String tabular() {
    latex.append("\\begin{tabular}{@{}");
    for (boolean right : Columns.flushRight(table)) {
      latex.append(right ? 'r' : 'l');
    }
    latex.append("@{}}\n\\toprule\n");
    for (TableRow row : table.header()) {
      latex.append(line(row)).append(groupRules(row));
    }
    latex.append("\\midrule\n");
    body();
    return latex.append("\\bottomrule\n\\end{tabular}").toString();
  }

  private void body() {
    TableRow.Kind previous = TableRow.Kind.HEADING;
    for (TableRow row : table.rows()) {
      if (row.kind() == TableRow.Kind.HEADING) {
        latex.append(previous == TableRow.Kind.HEADING ? "" : "\\midrule\n").append(heading(row));
      } else {
        boolean startsTotals = row.kind() == TableRow.Kind.TOTAL && previous == TableRow.Kind.DATA;
        latex.append(startsTotals ? "\\addlinespace[2pt]\n" : "").append(line(row));
      }
      previous = row.kind();
    }
  }

  private String heading(TableRow row) {
    String title = content(row.cells().get(0), LONGEST_HEADING);
    return "\\multicolumn{" + table.width() + "}{@{}l}{\\textit{" + title + "}} \\\\\n";
  }

  private String line(TableRow row) {
    return row.cells().stream().map(this::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String groupRules(TableRow row) {
    StringBuilder rules = new StringBuilder();
    int column = 0;
    for (TableCell cell : row.cells()) {
      if (cell.span() > 1 && !cell.parts().isEmpty()) {
        rules.append("\\cmidrule(l){" + (column + 1) + "-" + (column + cell.span()) + "}\n");
      }
      column += cell.span();
    }
    return rules.toString();
  }

  private String cell(TableCell cell) {
    String content = content(cell, LONGEST_LINE);
    return cell.span() == 1 ? content : "\\multicolumn{" + cell.span() + "}{c}{" + content + "}";
  }

  private String content(TableCell cell, int longestLine) {
    String value = cell.parts().stream().map(this::part).collect(Collectors.joining());
    String remark = cell.remark().isEmpty() ? "" : " " + signed(cell.remark());
    String content = (cell.best() ? "\\textbf{" + value + "}" : value) + remark;
    if (cell.fullText(table.digits()).length() <= longestLine) {
      return content;
    }
    return "\\parbox[t]{" + longestLine + "ex}{\\raggedright " + content + "\\strut}";
  }

  private String part(Part part) {
    String text = part.text(table.digits());
    if (part.isNumber()) {
      return signed(text);
    }
    return text.equals(" ± ") ? "\\,$\\pm$\\," : LatexText.escape(text);
  }

  /** Signs from the mathematics font have one width, which keeps a column's digits in line. */
  private static String signed(String text) {
    return LatexText.escape(text.replace('-', '−')).replace("+", "$+$");
  }
}
