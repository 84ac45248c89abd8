package org.trialbook.analysis.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Citation;

/**
 * The one model that pages, the command line and all exports show. It is self-contained, so a
 * stored one outlives its runs. Throughout, columns and rows are named by their index, NaN means
 * "not defined here", and arrays are shared: never change them.
 *
 * @param version of the stored form
 * @param options those given, with the reference, direction and zero threshold filled in
 * @param reference the column that the others are tested against; -1 if there is no column
 * @param repeats the columns that show another's stored runs again; they stay out of rankings and
 *     the Kruskal-Wallis test
 * @param totals for each column but the reference: over all rows, and over each function class
 * @param across null with fewer than two columns or without a row that two columns share
 * @param targets the errors, falling, at which every {@link Runtimes} gives the expected run time
 * @param warnings what limits the comparability of the results
 * @param notes conventions, reconstructions and misprints, for a table's foot
 * @param citations of the algorithms, suites, published tables and tests used
 * @param reproductions one for each published table that prints an algorithm that was run
 * @param summary a sentence or two that say what the tests support
 * @param methods the methods paragraph
 */
public record Comparison(
    int version,
    ComparisonOptions options,
    int reference,
    List<Column> columns,
    List<Integer> repeats,
    List<Row> rows,
    List<Total> totals,
    @Nullable AcrossProblems across,
    double[] targets,
    List<Profile> profiles,
    List<Warning> warnings,
    List<String> notes,
    List<Citation> citations,
    List<Reproduction> reproductions,
    String summary,
    List<Passage> methods) {

  /** The version of the stored form that this release writes. */
  public static final int VERSION = 1;

  public Comparison {
    columns = List.copyOf(columns);
    repeats = List.copyOf(repeats);
    rows = List.copyOf(rows);
    totals = List.copyOf(totals);
    profiles = List.copyOf(profiles);
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
    citations = List.copyOf(citations);
    reproductions = List.copyOf(reproductions);
    methods = List.copyOf(methods);
  }

  public Cell cell(int row, int column) {
    return rows.get(row).cells().get(column);
  }

  public List<String> warningMessages() {
    return warnings.stream().map(Warning::message).toList();
  }

  /** Every test in the comparison, as flat rows. */
  public List<TestResult> testResults() {
    return new TestResults(this).all();
  }
}
