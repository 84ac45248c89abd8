package org.trialbook.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trialbook.analysis.table.Part;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;

/** Prints tables as a page that needs nothing else, and pastes into a word processor. */
public final class HtmlTable {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <title>%s</title>
      <style>
      body { font: 15px/1.4 system-ui, sans-serif; margin: 2em; }
      table { border-collapse: collapse; border-block: 2px solid; margin-top: 2em; }
      caption { text-align: left; padding-bottom: .5em; }
      thead { border-bottom: 1px solid; }
      th, td { padding: .15em .6em; text-align: left; white-space: nowrap; }
      td { font-variant-numeric: tabular-nums; }
      tbody th { font-weight: normal; }
      .right { text-align: right; }
      .heading { font-style: italic; border-top: 1px solid; }
      .data + .total { border-top: 1px solid #999; }
      .note { font-size: 85%%; margin: .4em 0; max-width: 70em; }
      </style>
      </head>
      <body>
      %s</body>
      </html>
      """;

  private HtmlTable() {}

  /** A whole page: the paragraphs, then the tables. */
  public static String page(String title, List<String> paragraphs, List<Table> tables) {
    StringBuilder body = new StringBuilder();
    paragraphs.forEach(text -> body.append("<p>").append(escape(text)).append("</p>\n"));
    tables.forEach(table -> body.append(render(table)));
    return String.format(Locale.ROOT, PAGE, escape(title), body);
  }

  private static String render(Table table) {
    boolean[] right = Columns.flushRight(table);
    StringBuilder html = new StringBuilder("<table>\n");
    html.append("<caption>").append(escape(table.caption())).append("</caption>\n<thead>\n");
    table.header().forEach(row -> html.append(row(table, row, true, right)));
    html.append("</thead>\n<tbody>\n");
    table.rows().forEach(row -> html.append(row(table, row, false, right)));
    html.append("</tbody>\n</table>\n");
    for (String note : table.notesWith("Bold")) {
      html.append("<p class=\"note\">").append(escape(note)).append("</p>\n");
    }
    return html.toString();
  }

  private static String row(Table table, TableRow row, boolean isHeader, boolean[] right) {
    String kind = isHeader ? "header" : row.kind().name().toLowerCase(Locale.ROOT);
    StringBuilder html = new StringBuilder("<tr class=\"" + kind + "\">");
    int column = 0;
    for (TableCell cell : row.cells()) {
      String tag = isHeader || column < table.labelColumns() ? "th" : "td";
      html.append('<').append(tag);
      if (tag.equals("th")) {
        html.append(isHeader ? " scope=\"col\"" : " scope=\"row\"");
      }
      if (cell.span() > 1) {
        html.append(" colspan=\"").append(cell.span()).append('"');
      } else if (right[column]) {
        html.append(" class=\"right\"");
      }
      html.append('>').append(content(cell, table.digits())).append("</").append(tag).append('>');
      column += cell.span();
    }
    return html.append("</tr>\n").toString();
  }

  private static String content(TableCell cell, int digits) {
    String value =
        cell.parts().stream().map(part -> part(part, digits)).collect(Collectors.joining());
    String remark = cell.remark().isEmpty() ? "" : " " + escape(cell.remark());
    return (cell.best() ? "<b>" + value + "</b>" : value) + remark;
  }

  /** A true minus is as wide as a plus, which keeps a column's digits in line. */
  private static String part(Part part, int digits) {
    String text = part.text(digits);
    return part.isNumber() ? text.replace('-', '−') : escape(text);
  }

  private static String escape(String text) {
    return PlainText.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
