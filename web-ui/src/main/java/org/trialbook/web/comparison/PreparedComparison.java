package org.trialbook.web.comparison;

import com.vaadin.flow.component.html.Anchor;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.Tables;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportOption;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;

/**
 * A comparison, ready for a page. Making one takes a while, so do it in the background.
 *
 * @param export the REST route that exports this very comparison
 * @param name what its files are called
 */
public record PreparedComparison(
    Comparison comparison,
    List<TableKind> tables,
    List<FigureKind> figures,
    Address export,
    String name) {

  public static PreparedComparison of(Comparison comparison, Address export, String name) {
    return new PreparedComparison(
        comparison, Tables.available(comparison), Figures.available(comparison), export, name);
  }

  /** The same with a tab for a section whose data are fetched once it is chosen. */
  PreparedComparison offering(ComparisonSection section) {
    List<TableKind> more = Stream.concat(tables.stream(), section.tables().stream()).toList();
    return new PreparedComparison(comparison, more, figures, export, name);
  }

  boolean has(ComparisonSection section) {
    return section == ComparisonSection.METHODS
        || section.tables().stream().anyMatch(tables::contains)
        || section.figures().stream().anyMatch(figures::contains);
  }

  /** The button that downloads the paper's zip from an export route. */
  public static Anchor paperButton(Address export) {
    Anchor link =
        export.with(ExportOption.FORMAT, ExportFormat.PAPER).download(ExportFormat.PAPER.title());
    link.setTitle("Tables, figures, methods and data, with a main.tex that compiles");
    return Html.styled("button", link);
  }

  Address download(ExportFormat format) {
    return export.with(ExportOption.FORMAT, format);
  }
}
