package org.trialbook.analysis.data;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Names;

/** A fact about a result that its file may not state, and that comparisons need. */
public enum Gap {
  SUITE,
  DIMENSION,
  BUDGET;

  /** The facts among these that are unknown. */
  public static Set<Gap> of(String suite, int dimension, long budget) {
    Set<Gap> gaps = EnumSet.noneOf(Gap.class);
    if (suite.isEmpty()) {
      gaps.add(SUITE);
    }
    if (dimension == 0) {
      gaps.add(DIMENSION);
    }
    if (budget == 0) {
      gaps.add(BUDGET);
    }
    return gaps;
  }

  public static Set<Gap> of(RunRecord run) {
    return of(run.problem().suite(), run.problem().dimension(), run.budget());
  }

  /** What any of the table's cells lacks. */
  public static Set<Gap> of(PublishedTable table) {
    Set<Gap> gaps = EnumSet.noneOf(Gap.class);
    table.entries().forEach(cell -> gaps.addAll(of(cell.suite(), cell.dimension(), cell.budget())));
    return gaps;
  }

  /** The flags that give these facts on the command line. */
  public static List<String> flags(Set<Gap> gaps) {
    return gaps.stream().map(gap -> "--" + gap).toList();
  }

  /** The name of the fact, and of the reading option that gives it. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
