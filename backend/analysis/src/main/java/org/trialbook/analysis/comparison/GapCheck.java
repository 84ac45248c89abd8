package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trialbook.analysis.data.Gap;

/** Says so where sources cannot be compared because one states no suite, dimension or budget. */
final class GapCheck {
  private final Map<String, Source> sources = new LinkedHashMap<>();

  /**
   * What a source's results show.
   *
   * @param withBudget the rows in which its results have a known budget
   */
  private record Source(String name, Set<RowKey> rows, Set<RowKey> withBudget) {
    Source(String name) {
      this(name, new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    /** What its rows lack that do not meet the other's, as far as the other states it. */
    Set<Gap> gapsAgainst(Source other) {
      Set<Gap> gaps = EnumSet.noneOf(Gap.class);
      for (RowKey row : rows) {
        if (!other.rows.contains(row)) {
          gaps.addAll(Gap.of(row.suite(), row.dimension(), 1));
        }
      }
      gaps.removeIf(gap -> other.rows.stream().allMatch(row -> lacks(row, gap)));
      return gaps;
    }

    boolean lacksBudgetAgainst(Source other) {
      return other.withBudget.stream()
          .anyMatch(row -> rows.contains(row) && !withBudget.contains(row));
    }

    private static boolean lacks(RowKey row, Gap gap) {
      return Gap.of(row.suite(), row.dimension(), 1).contains(gap);
    }
  }

  GapCheck(List<RowData> rows, Selection selection) {
    for (RowData row : rows) {
      for (int column = 0; column < selection.size(); column++) {
        RowData.Sample sample = row.samples().get(column);
        if (sample.hasResult()) {
          Source source =
              sources.computeIfAbsent(selection.data(column).column().source(), Source::new);
          source.rows().add(row.rowKey());
          if (!sample.budgets().isEmpty()) {
            source.withBudget().add(row.rowKey());
          }
        }
      }
    }
  }

  void report(Findings findings) {
    for (Source source : sources.values()) {
      reportUnmetRows(source, findings);
      reportBudget(source, findings);
    }
  }

  private void reportUnmetRows(Source source, Findings findings) {
    Set<Gap> gaps = EnumSet.noneOf(Gap.class);
    List<String> unmet = new ArrayList<>();
    for (Source other : sources.values()) {
      Set<Gap> against = source.gapsAgainst(other);
      if (!against.isEmpty()) {
        gaps.addAll(against);
        unmet.add(other.name());
      }
    }
    if (!unmet.isEmpty()) {
      warn(source, gaps, "its rows do not meet those of " + Prose.list(unmet), findings);
    }
  }

  private void reportBudget(Source source, Findings findings) {
    List<String> rivals =
        sources.values().stream().filter(source::lacksBudgetAgainst).map(Source::name).toList();
    if (!rivals.isEmpty()) {
      String doubt = "its runs may have had more or fewer evaluations than those of ";
      warn(source, Set.of(Gap.BUDGET), doubt + Prose.list(rivals), findings);
    }
  }

  private static void warn(Source source, Set<Gap> gaps, String consequence, Findings findings) {
    findings.warn(
        Warning.Kind.SETUP,
        "%s does not state its %s, so %s. Give %s when you read the file, or to 'trialbook amend' if it is stored."
            .formatted(source.name(), Prose.list(gaps), consequence, Prose.list(Gap.flags(gaps))));
  }
}
