package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.stats.Moments;
import org.trialbook.core.Catalog;

/** Sets each column of runs beside the same algorithm in a published table. */
final class ReproductionCheck {
  private final List<RowData> rows;
  private final Selection selection;
  private final Catalog catalog;
  private final Findings findings;
  private final Map<RowKey, Integer> rowAt = new TreeMap<>(RowKey.ORDER);

  ReproductionCheck(List<RowData> rows, Selection selection, Catalog catalog, Findings findings) {
    this.rows = rows;
    this.selection = selection;
    this.catalog = catalog;
    this.findings = findings;
    rows.forEach(row -> rowAt.put(row.rowKey(), rowAt.size()));
  }

  Optional<Reproduction> against(PublishedTable table) {
    List<Reproduction.Check> checks = new ArrayList<>();
    for (int column = 0; column < selection.size(); column++) {
      if (!selection.data(column).column().quoted()) {
        checks.addAll(checks(column, table));
      }
    }
    if (!checks.isEmpty()) {
      return Optional.of(new Reproduction(table.name(), table.title(), checks));
    }
    if (rows.stream().flatMap(RowData::observations).findAny().isPresent()) {
      findings.note(
          "There is no reproduction check against %s: no run shares its algorithm, suite, function and dimension with a printed cell."
              .formatted(table.title()));
    }
    return Optional.empty();
  }

  private List<Reproduction.Check> checks(int column, PublishedTable table) {
    PublishedMatch match = new PublishedMatch(selection.data(column), catalog);
    List<String> headings = table.algorithms().stream().filter(match::matches).toList();
    if (!headings.isEmpty() && match.isSweptAway()) {
      findings.note("The reproduction check leaves out swept settings other than the defaults.");
      return List.of();
    }
    return headings.stream()
        .map(heading -> check(column, table, heading, match))
        .filter(check -> !check.entries().isEmpty())
        .toList();
  }

  private Reproduction.Check check(
      int column, PublishedTable table, String heading, PublishedMatch match) {
    Set<String> caveats = new LinkedHashSet<>(match.caveats(heading));
    List<Reproduction.Entry> entries = new ArrayList<>();
    for (PublishedTable.Entry printed : table.entries()) {
      Integer row =
          printed.algorithm().equals(heading) ? rowAt.get(RowKey.of(printed, catalog)) : null;
      if (row == null || rows.get(row).isError() != printed.isError()) {
        continue;
      }
      RowData.Sample sample = rows.get(row).samples().get(column);
      if (sample.hasRuns()) {
        double[] results =
            sample.observations().stream().mapToDouble(Observation::rawResult).toArray();
        entries.add(new ReproductionRule(Moments.of(results), printed).entry(row));
        caveats.addAll(protocolCaveats(sample, printed));
      }
    }
    entries.sort(Comparator.comparingInt(Reproduction.Entry::row));
    return new Reproduction.Check(column, heading, String.join(" ", caveats), entries);
  }

  private static List<String> protocolCaveats(RowData.Sample sample, PublishedTable.Entry printed) {
    List<String> caveats = new ArrayList<>();
    for (long budget : sample.budgets()) {
      if (printed.budget() > 0 && budget != printed.budget()) {
        caveats.add(
            "Its budget is %s, the paper's %s."
                .formatted(Prose.count(budget, "evaluation"), Prose.number(printed.budget())));
      }
    }
    if (sample.observations().size() < printed.runs()) {
      caveats.add("It has fewer runs than the paper's " + printed.runs() + ".");
    }
    return caveats;
  }
}
