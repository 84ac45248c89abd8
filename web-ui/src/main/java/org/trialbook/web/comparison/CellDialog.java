package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Descriptives;
import org.trialbook.analysis.comparison.PairwiseResult;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pages;

/** The runs behind one cell. It is open while the address names a cell. */
final class CellDialog extends Dialog {
  /** The parameter with the cell's problem, such as cec2005/9/30. */
  static final String CELL = "cell";

  /** The parameter with its column's label. */
  static final String COLUMN = "column";

  private static final int MOST_RUNS_LISTED = 500;

  private final boolean linksToRuns;
  private Address page = Address.of("");

  CellDialog(boolean linksToRuns) {
    this.linksToRuns = linksToRuns;
    setWidth("40rem");
    addDialogCloseActionListener(closing -> page.go());
  }

  void show(Comparison comparison, Address address) {
    page = address.without(CELL, COLUMN);
    Optional<Row> row =
        comparison.rows().stream()
            .filter(candidate -> Figures.problemKey(candidate).equals(address.text(CELL)))
            .findFirst();
    String label = address.text(COLUMN);
    int column = comparison.columns().stream().map(known -> known.label()).toList().indexOf(label);
    boolean exists = row.isPresent() && column >= 0;
    if (exists) {
      setHeaderTitle(label + " on " + row.get().label());
      fill(row.get().cells().get(column));
    }
    setOpened(exists);
  }

  private void fill(Cell cell) {
    List<Cell.Run> listed = cell.runs().stream().limit(MOST_RUNS_LISTED).toList();
    Div content = Html.div("stack", facts(cell), table().of(listed));
    if (listed.size() < cell.runs().size()) {
      content.add(
          Html.quiet("These are the first " + listed.size() + ". The runs export has all."));
    }
    Html.replace(this, content);
    getFooter().removeAll();
    List<Long> ids = listed.stream().flatMap(run -> Stream.ofNullable(run.id())).toList();
    if (linksToRuns && !ids.isEmpty()) {
      getFooter().add(Pages.overlay(ids).button("Overlay the traces"));
    }
    getFooter().add(new Button("Close", click -> page.go()));
  }

  private static Component facts(Cell cell) {
    Facts facts = new Facts();
    Descriptives statistics = cell.statistics();
    if (statistics != null) {
      facts.with(
          "Best, median, worst",
          DoubleStream.of(statistics.best(), statistics.median(), statistics.worst())
              .mapToObj(Numbers::scientific)
              .collect(Collectors.joining(", ")));
    }
    PairwiseResult versus = cell.versus();
    if (versus != null && !Double.isNaN(versus.p())) {
      String verdict = Objects.toString(versus.verdict(), "no verdict");
      facts.with("Against the reference", verdict + ", p = " + Numbers.scientific(versus.p()));
      facts.with(
          "Adjusted p",
          versus.adjustedP() > versus.p() ? Numbers.scientific(versus.adjustedP()) : null);
    }
    return facts.with("Runs without a result", cell.omitted() > 0 ? cell.omitted() : null);
  }

  private ListTable<Cell.Run> table() {
    return new ListTable<Cell.Run>("Runs of the cell")
        .column("Run", run -> runName(run.id()))
        .number("Instance", run -> String.valueOf(run.instance()))
        .number("Repetition", run -> String.valueOf(run.repetition()))
        .number("Seed", run -> Objects.toString(run.seed(), ""))
        .number("Result", run -> Numbers.scientific(run.result()));
  }

  private Component runName(@Nullable Long id) {
    if (id == null) {
      return new Text("");
    }
    return linksToRuns ? Pages.run(id).link("Run " + id) : new Text("Run " + id);
  }
}
