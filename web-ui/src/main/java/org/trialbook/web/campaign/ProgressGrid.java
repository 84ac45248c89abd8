package org.trialbook.web.campaign;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.api.campaign.Progress.CellProgress;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.core.Names;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** The finished runs of each algorithm on each problem. Only cells that change are sent again. */
final class ProgressGrid extends Div {
  private static final int MOST_CELLS = 2000;

  private final Map<CellKey, NativeTableCell> cells = new HashMap<>();
  private List<CellKey> layout = List.of();

  private record CellKey(String algorithm, ProblemKey problem) {
    static CellKey of(CellProgress cell) {
      return new CellKey(
          cell.algorithm(), new ProblemKey(cell.suite(), cell.function(), 1, cell.dimension()));
    }
  }

  void show(List<CellProgress> progress) {
    List<CellKey> keys = progress.stream().map(CellKey::of).toList();
    if (!keys.equals(layout)) {
      layout = keys;
      build();
    }
    for (CellProgress cell : progress) {
      NativeTableCell shown = cells.get(CellKey.of(cell));
      if (shown != null) {
        paint(shown, cell.runs());
      }
    }
  }

  private void build() {
    List<ProblemKey> problems = layout.stream().map(CellKey::problem).distinct().toList();
    List<String> algorithms = layout.stream().map(CellKey::algorithm).distinct().toList();
    int rows = Math.min(algorithms.size(), Math.max(1, MOST_CELLS / Math.max(1, problems.size())));
    NativeTable table = Html.styled("progress-grid", new NativeTable());
    table.getElement().setAttribute("aria-label", "Finished runs by algorithm and problem");
    addHeader(table, problems);
    cells.clear();
    for (String algorithm : algorithms.subList(0, rows)) {
      NativeTableRow row = table.getBody().addRow();
      row.addHeaderCell().setText(algorithm);
      problems.forEach(problem -> cells.put(new CellKey(algorithm, problem), row.addDataCell()));
    }
    Html.replace(this, Html.div("table-frame", table));
    if (rows < algorithms.size()) {
      add(
          Html.quiet(
              "The first " + rows + " of " + Numbers.count(algorithms.size(), "algorithm") + "."));
    }
  }

  private static void addHeader(NativeTable table, List<ProblemKey> problems) {
    Map<String, Long> groups =
        problems.stream()
            .collect(
                Collectors.groupingBy(
                    problem -> problem.suite() + ", D = " + problem.dimension(),
                    LinkedHashMap::new,
                    Collectors.counting()));
    NativeTableRow upper = Html.styled("groups", table.getHead().addRow());
    upper.addHeaderCell();
    groups.forEach(
        (title, size) -> {
          NativeTableHeaderCell heading = upper.addHeaderCell();
          heading.setText(title);
          heading.getElement().setAttribute("colspan", size.toString());
        });
    NativeTableRow lower = table.getHead().addRow();
    lower.addHeaderCell();
    problems.forEach(
        problem -> lower.addHeaderCell().setText(ProblemKey.functionLabel(problem.function())));
  }

  private static void paint(NativeTableCell cell, RunCounts runs) {
    String title = Numbers.progress(runs);
    if (cell.getTitle().filter(title::equals).isPresent()) {
      return;
    }
    Html.Tone toneWithoutFailures =
        runs.finished() == runs.total() ? Html.Tone.GOOD : Html.Tone.ACTIVE;
    cell.setTitle(title);
    cell.setText(runs.finished() + (runs.failed() > 0 ? " !" : ""));
    cell.setClassName(Names.of(runs.failed() > 0 ? Html.Tone.BAD : toneWithoutFailures));
    long percent = 100 * (runs.finished() + runs.failed()) / Math.max(1, runs.total());
    cell.getStyle().set("--done", percent + "%");
  }
}
