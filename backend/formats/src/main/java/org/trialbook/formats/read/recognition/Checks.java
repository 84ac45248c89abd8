package org.trialbook.formats.read.recognition;

import java.util.List;
import java.util.Optional;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Orientation;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Column;

/**
 * What a layout must not do, however many points it has. The user's own choices are not doubted.
 */
final class Checks {
  private final FoundTable found;
  private final Stated stated;
  private final Family family;
  private final boolean nameGivesFunction;

  Checks(FoundTable found, Stated stated, Family family, boolean nameGivesFunction) {
    this.found = found;
    this.stated = stated;
    this.family = family;
    this.nameGivesFunction = nameGivesFunction;
  }

  boolean allow(Layout layout) {
    boolean hasAlgorithm =
        layout.has(Fact.ALGORITHM) || stated.options().find(ReadOption.ALGORITHM).isPresent();
    return hasAlgorithm
        && isOriented(
            layout.source(Fact.ALGORITHM), stated.options().find(ReadOption.ALGORITHMS_IN))
        && isOriented(layout.source(Fact.RUN), stated.options().find(ReadOption.RUNS_IN))
        && (isStated(Fact.FUNCTION) || hasCredibleFunction(layout))
        && (isStated(Fact.ALGORITHM) || !onlyDescribes(layout, Fact.ALGORITHM, Fact.FUNCTION))
        && hasOneKindOfNumber(layout);
  }

  /**
   * The points against a layout that nothing but the shape of some numbers speaks for: unnamed
   * functions that have curves, or that belong to no named algorithm.
   */
  int doubt(Layout layout) {
    Source function = layout.source(Fact.FUNCTION);
    if (isStated(Fact.FUNCTION)
        || !(function.equals(Source.ROWS) || function.equals(Source.COLUMNS))) {
      return 0;
    }
    Source algorithm = layout.source(Fact.ALGORITHM);
    boolean unnamed =
        algorithm.isName()
            && !family.differAt(algorithm)
            && !Name.of(found.name(algorithm)).has(Meaning.ALGORITHM);
    boolean bare = stated.block().headings().isEmpty() && !layout.isSummary();
    return layout.has(Fact.STEP) || (unnamed && bare && !isStated(Fact.ALGORITHM))
        ? Evidence.IMPLAUSIBLE
        : 0;
  }

  private boolean isStated(Fact fact) {
    return stated.sources().containsKey(fact);
  }

  private static boolean isOriented(Source source, Optional<Orientation> wanted) {
    boolean inRows = source.isColumn() || source.equals(Source.ROWS);
    boolean inTable = inRows || source.runsAcross();
    return wanted.isEmpty() || !inTable || inRows == (wanted.get() == Orientation.ROWS);
  }

  /** Functions do not run 1, 2, 3 in a file named F5, and a lone file is seldom named after one. */
  private boolean hasCredibleFunction(Layout layout) {
    Source source = layout.source(Fact.FUNCTION);
    if (nameGivesFunction) {
      return !isCounted(source);
    }
    if (source.isName() && source.partNumber() == 0 && !family.differAt(source)) {
      Source algorithm = layout.source(Fact.ALGORITHM);
      return algorithm.runsAcross()
          || (algorithm.isColumn() && !stated.block().roles().has(Role.ALGORITHM));
    }
    boolean hasSiblings = family.differAt(Source.FILE) || family.differAt(Source.SHEET);
    return !source.equals(Source.ROWS) || layout.isWide() || layout.isSummary() || hasSiblings;
  }

  private boolean isCounted(Source source) {
    return source.equals(Source.ROWS)
        || source.equals(Source.COLUMNS)
        || stated.columnsOf(List.of(source)).stream()
            .anyMatch(
                column -> column.holdsFigures() && Role.FUNCTION.rank(column.heading()).isEmpty());
  }

  /** A column with one label for each function gives its name or its kind, and no algorithm. */
  private boolean onlyDescribes(Layout layout, Fact fact, Fact other) {
    List<Column> own = stated.columnsOf(List.of(layout.source(fact)));
    List<Column> others = stated.columnsOf(List.of(layout.source(other)));
    if (own.isEmpty()
        || others.isEmpty()
        || own.equals(others)
        || stated.block().roles().of(own.get(0)).isPresent()) {
      return false;
    }
    boolean known =
        own.get(0).labels().stream().anyMatch(label -> Name.of(label).has(Meaning.ALGORITHM));
    int pairs = Series.groups(stated.block(), List.of(own.get(0), others.get(0))).size();
    boolean unique = own.get(0).labels().size() == pairs && others.get(0).varies();
    return !known && (pairs == Series.groups(stated.block(), others).size() || unique);
  }

  /**
   * A mean belongs to no one run, and a column of means is not also a deviation by its sheet's
   * name.
   */
  private boolean hasOneKindOfNumber(Layout layout) {
    Source statistic = layout.source(Fact.STATISTIC);
    boolean twice = statistic.isName() && !layout.results(Statistic.DEVIATION).isEmpty();
    return !twice && (!layout.isSummary() || !layout.has(Fact.RUN));
  }
}
