package org.trialbook.web.figure;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.trialbook.analysis.table.Part;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;
import org.trialbook.core.Names;
import org.trialbook.formats.table.Columns;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;

/** Shows a table's model, with the digits and marks that its exports have. */
public final class TableView {
  /** A table with more columns fills the page's width. */
  private static final int NARROW_COLUMNS = 3;

  private final Table table;
  private final boolean[] flushRight;
  private final Cells cells;

  /** What a page adds to the cells that describe a cell of the comparison. */
  public interface Cells {
    /** Where a click leads. */
    Optional<Address> link(TableCell.Place place);

    /** The colour of the mark. */
    Html.Tone tone(TableCell.Place place);
  }

  private TableView(Table table, Cells cells) {
    this.table = table;
    this.flushRight = Columns.flushRight(table);
    this.cells = cells;
  }

  public static Component of(Table table, Cells cells) {
    return new TableView(table, cells).render();
  }

  private Component render() {
    Element root = Markup.root();
    Element html = root.appendElement("table").attr("aria-label", table.caption());
    html.addClass(table.width() > NARROW_COLUMNS ? "model broad" : "model");
    Element head = html.appendElement("thead");
    table.header().forEach(row -> addRow(head.appendElement("tr"), row, true));
    Element body = html.appendElement("tbody");
    table.rows().forEach(row -> addRow(body.appendElement("tr"), row, false));
    Div frame = Markup.show("table-frame tall", root);
    frame.getElement().setAttribute("tabindex", "0");
    return frame;
  }

  private void addRow(Element line, TableRow row, boolean isHeader) {
    line.addClass(row.kind() == TableRow.Kind.HEADING ? "group" : Names.of(row.kind()));
    int column = 0;
    for (TableCell cell : row.cells()) {
      boolean isLabel = isHeader || column < table.labelColumns();
      Element html = line.appendElement(isLabel ? "th" : "td");
      if (isLabel) {
        html.attr("scope", isHeader ? "col" : "row");
      }
      if (cell.span() > 1) {
        html.attr("colspan", String.valueOf(cell.span()));
      } else if (column == 0) {
        html.addClass("leading");
      } else if (flushRight[column]) {
        html.addClass("number");
      }
      fill(html, cell);
      column += cell.span();
    }
  }

  private void fill(Element html, TableCell cell) {
    Optional<TableCell.Place> place = Optional.ofNullable(cell.place());
    Element content =
        place
            .flatMap(cells::link)
            .map(address -> html.appendElement("a").attr("href", address.href()))
            .orElseGet(() -> html.appendElement("span"));
    content.text(cell.parts().stream().map(this::text).collect(Collectors.joining()));
    if (cell.best()) {
      content.addClass("best");
    }
    if (!cell.remark().isEmpty()) {
      Html.Tone tone = place.map(cells::tone).orElse(Html.Tone.PLAIN);
      html.appendText(" ")
          .appendElement("span")
          .addClass("mark " + Names.of(tone))
          .text(cell.remark());
    }
  }

  /** A true minus is as wide as a plus, which keeps a column's digits in line. */
  private String text(Part part) {
    String text = part.text(table.digits());
    return part.isNumber() ? text.replace('-', '−') : text;
  }
}
