package org.trialbook.analysis.comparison;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.Summaries;

/** The check before any test: it names whatever limits a comparison, and writes its notes. */
final class Comparability {
  private final List<RowData> rows;
  private final Selection selection;
  private final ComparisonOptions options;
  private final Catalog catalog;
  private final Findings findings;

  Comparability(List<RowData> rows, Selection selection, Catalog catalog, Findings findings) {
    this.rows = rows;
    this.selection = selection;
    this.options = selection.options();
    this.catalog = catalog;
    this.findings = findings;
  }

  void check() {
    if (options.budget() != null) {
      new BudgetCutCheck(options.budget(), selection, catalog, findings).run(rows);
    }
    rows.forEach(row -> new RowChecks(row, selection, findings).run());
    KnownProblems problems = new KnownProblems(catalog);
    rows.forEach(row -> new ValidityChecks(row, selection, problems, findings).run());
    ThresholdCheck.run(rows, selection, findings);
    new GapCheck(rows, selection).report(findings);
    checkDimensions();
    checkChosenRows();
    noteOptions();
    selection.data().forEach(this::checkColumn);
    for (RowData row : rows) {
      noteRow(row);
    }
  }

  private void checkDimensions() {
    Map<String, Set<Integer>> dimensions = new LinkedHashMap<>();
    for (RowData row : rows) {
      RowKey rowKey = row.rowKey();
      String function = Row.label(rowKey.suiteTitle(), rowKey.function(), 0);
      dimensions.computeIfAbsent(function, key -> new TreeSet<>()).add(rowKey.dimension());
    }
    for (Set<Integer> several : dimensions.values()) {
      if (several.size() > 1 && selection.size() > 1) {
        List<String> names =
            several.stream().map(size -> size == 0 ? "unknown" : size.toString()).toList();
        findings.warn(
            Warning.Kind.DIMENSION,
            "The dimensions differ (%s). Each has its own rows, and the tests across problems count them as separate problems."
                .formatted(Prose.list(names)));
      }
    }
  }

  private void checkChosenRows() {
    for (String function : options.functions()) {
      if (rows.stream().noneMatch(row -> row.rowKey().answersTo(function))) {
        findings.warn(
            Warning.Kind.MISSING, "No source has results for the chosen function", function);
      }
    }
    for (int dimension : options.dimensions()) {
      if (rows.stream().noneMatch(row -> row.rowKey().dimension() == dimension)) {
        findings.warn(
            Warning.Kind.MISSING,
            "No source has results for the chosen dimension",
            String.valueOf(dimension));
      }
    }
  }

  private void noteOptions() {
    if (options.threshold() > 0) {
      findings.note("Results below " + Decimals.exact(options.threshold()) + " count as 0.");
    }
    if (options.keel()) {
      findings.note(
          "The signed-rank test is in KEEL's form, to match published tables. Its asymptotic p is too"
              + " small, and it cannot show that the reference is worse.");
    }
    Double target = options.target();
    if (target != null
        && Arrays.stream(Summaries.targets()).noneMatch(stored -> stored == target)) {
      findings.note(
          "The success target is not one of the 51 for which hitting times are kept exactly, so"
              + " success performance and ERT are upper bounds.");
    }
  }

  private void checkColumn(ColumnData data) {
    Column column = data.column();
    boolean minimised = column.quoted() || column.origins().contains(Origin.COMPUTED);
    if (options.maximizing() && minimised) {
      findings.warn(
          Warning.Kind.DIRECTION,
          "Larger results count as better, but these columns were minimised",
          column.label());
    }
    if (!column.reconstruction().isEmpty()) {
      String title = data.algorithm(catalog).map(Algorithm::title).orElse(column.name());
      findings.note(title + " is a reconstruction. " + column.reconstruction());
    }
    if (column.origins().stream().anyMatch(Observation::isForeign)
        && data.runs().stream().anyMatch(run -> run.curve().size() > 0)) {
      findings.note(
          "Hitting times of logged and imported runs are those of the first record that reaches a target.");
    }
    if (data.table() != null) {
      checkQuoted(data.table(), column);
    }
  }

  private void checkQuoted(PublishedTable table, Column column) {
    boolean median = options.statistic() == ComparisonOptions.Statistic.MEDIAN;
    findings.warn(
        Warning.Kind.QUOTED,
        "Columns quoted from %s have no runs, so they get no rank-sum test%s"
            .formatted(
                table.title(),
                median
                    ? ", and no medians, so they are not ranked"
                    : ", and a mean that rounds to a printed one ties with it"),
        column.label());
    if (options.budget() != null) {
      findings.warn(
          Warning.Kind.BUDGET,
          "Quoted results are final, whatever the chosen budget",
          column.label());
    }
    table.notes().forEach(note -> findings.note(table.title() + ": " + note));
  }

  private void noteRow(RowData row) {
    Suite suite = row.rowKey().known();
    if (suite != null && !suite.notes().isEmpty()) {
      findings.note(suite.title() + ": " + suite.notes());
    }
    for (int column = 0; column < selection.size(); column++) {
      PublishedTable.Entry entry = row.samples().get(column).entry();
      if (entry != null && !entry.misprint().isEmpty()) {
        findings.note(
            "%s on %s is quoted as printed. %s"
                .formatted(selection.label(column), row.rowKey().label(), entry.misprint()));
      }
    }
  }
}
