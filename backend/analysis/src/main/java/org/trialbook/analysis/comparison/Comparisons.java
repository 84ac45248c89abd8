package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.Summaries;

/** Makes comparisons. The same sources and options always give the same one. */
public final class Comparisons {
  private Comparisons() {}

  /**
   * Compares the datasets' runs and the tables' printed figures.
   *
   * @param catalog tells the names, classes and citations of the algorithms and suites that it has
   * @throws BadInputException if the options name something that the sources lack
   */
  public static Comparison compare(
      List<Dataset> datasets,
      List<PublishedTable> tables,
      ComparisonOptions options,
      Catalog catalog) {
    Findings findings = new Findings();
    List<PublishedTable> quoted = tables.stream().distinct().toList();
    for (Dataset dataset : datasets) {
      dataset
          .notes()
          .forEach(note -> findings.warn(Warning.Kind.SOURCE, dataset.name() + ": " + note));
    }
    Selection selection = Selection.of(datasets, quoted, options, catalog, findings);
    List<RowData> rowData = gather(selection, catalog, findings);
    new Comparability(rowData, selection, catalog, findings).check();

    List<Row> rows = rows(rowData, selection, findings);

    AcrossProblems across = new AcrossTests(rows, selection, findings).run();
    ReproductionCheck check = new ReproductionCheck(rowData, selection, catalog, findings);
    List<Reproduction> reproductions =
        quoted.stream().flatMap(table -> check.against(table).stream()).toList();

    Paragraph methods = new Paragraph();
    new SetupProse(methods, rowData, selection, catalog).write();
    new TestProse(methods, selection).write(rows, across, reproductions);
    return new Comparison(
        Comparison.VERSION,
        selection.options(),
        selection.reference(),
        selection.columns(),
        List.copyOf(selection.repeats()),
        rows,
        Totals.of(rows, selection),
        across,
        Summaries.targets(),
        Profiles.of(rows, rowData),
        findings.warnings(),
        findings.notes(),
        methods.citations(),
        reproductions,
        new SummarySentence(rows, selection).of(across),
        methods.passages());
  }

  private static List<RowData> gather(Selection selection, Catalog catalog, Findings findings) {
    return new Grid(selection, catalog)
        .rows().entrySet().stream()
            .map(
                row ->
                    new ComparableRuns(row.getKey(), row.getValue(), selection, findings).rowData())
            .toList();
  }

  private static List<Row> rows(List<RowData> rowData, Selection selection, Findings findings) {
    PairwiseTests tests = new PairwiseTests(selection, findings);
    List<Map<Integer, PairwiseResult>> byColumn =
        IntStream.range(0, selection.size()).mapToObj(column -> tests.of(column, rowData)).toList();
    List<Row> rows = new ArrayList<>();
    for (RowData row : rowData) {
      int index = rows.size();
      List<Optional<PairwiseResult>> outcomes =
          byColumn.stream().map(column -> Optional.ofNullable(column.get(index))).toList();
      rows.add(new RowAssembler(row, selection).row(outcomes));
    }
    return rows;
  }
}
