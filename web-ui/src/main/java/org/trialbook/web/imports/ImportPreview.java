package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.analysis.table.Tables;
import org.trialbook.formats.read.Findings;
import org.trialbook.service.intake.files.FileImports;
import org.trialbook.web.figure.TableView;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;

/** What a file holds: its facts, its warnings, and its table of results. */
final class ImportPreview {
  /** Runs that are not stored yet have no page to link to. */
  private static final TableView.Cells PLAIN_CELLS =
      new TableView.Cells() {
        @Override
        public Optional<Address> link(TableCell.Place place) {
          return Optional.empty();
        }

        @Override
        public Html.Tone tone(TableCell.Place place) {
          return Html.Tone.PLAIN;
        }
      };

  private ImportPreview() {}

  static Component of(String fileName, FileImports.Preview preview, Component actions) {
    Findings findings = preview.findings();
    Section card = Html.card("Preview of " + fileName, facts(findings));
    findings.warnings().forEach(warning -> card.add(Html.message(warning, Html.Tone.WARNING)));
    card.add(actions);
    Comparison comparison = preview.comparison();
    if (comparison == null) {
      card.add(Html.quiet("There are too many runs to tabulate before they are stored."));
    } else {
      Table table = Tables.build(comparison, TableKind.RESULTS, TableOptions.DEFAULT);
      card.add(Html.quiet(table.caption()), TableView.of(table, PLAIN_CELLS));
    }
    return card;
  }

  private static Facts facts(Findings findings) {
    List<String> quoted =
        findings.publishedTables().stream().flatMap(table -> table.algorithms().stream()).toList();
    return new Facts()
        .with(
            "Format",
            findings.formats().stream().map(String::valueOf).collect(Collectors.joining(", ")))
        .with("Algorithms", String.join(", ", findings.algorithms()))
        .with("Runs", findings.runs() == 0 ? null : findings.runs())
        .with("Published columns", String.join(", ", quoted))
        .with("Better results are", findings.maximize() ? "larger" : "smaller");
  }
}
