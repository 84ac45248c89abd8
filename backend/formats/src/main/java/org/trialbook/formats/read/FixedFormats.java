package org.trialbook.formats.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.cec.CecCells;
import org.trialbook.formats.read.cec.CecFiles;
import org.trialbook.formats.read.cec.CecName;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.results.PastedReader;
import org.trialbook.formats.read.table.Table;

/** Knows the two kinds of grid that need no layout: a competition's matrix, and pasted text. */
final class FixedFormats {
  private FixedFormats() {}

  /**
   * The grid's format; empty if its layout is to be recognised.
   *
   * @param alone whether it is all of the input, so that the option format speaks of it
   */
  static Optional<ResultFormat> of(
      Table table, List<GridRow> head, ReadOptions options, boolean alone) {
    Optional<ResultFormat> stated = options.format().filter(format -> alone);
    if (stated.isPresent()) {
      return stated.filter(format -> format == ResultFormat.CEC || format == ResultFormat.PASTED);
    }
    if (Stream.of(Fact.values()).anyMatch(fact -> options.find(fact.option()).isPresent())) {
      return Optional.empty();
    }
    if (PastedReader.fits(head, options)) {
      return Optional.of(ResultFormat.PASTED);
    }
    boolean isMatrix =
        CecCells.looksLikeMatrix(head)
            && head.stream().noneMatch(FixedFormats::namesColumns)
            && (CecName.parse(table.title()).isPresent()
                || (alone && isLoneMatrix(table, head, options)));
    return isMatrix ? Optional.of(ResultFormat.CEC) : Optional.empty();
  }

  private static boolean isLoneMatrix(Table table, List<GridRow> head, ReadOptions options) {
    boolean bare = head.get(0).numbers() == head.get(0).filled();
    boolean isOneOfSeveral = table.grid().title().equals(table.title());
    boolean functionGiven = options.find(ReadOption.FUNCTION).isPresent();
    return bare
        && !isOneOfSeveral
        && (functionGiven
            || (!Name.of(table.title()).hasFunction() && CecFiles.hasUsualShape(table.grid())));
  }

  private static boolean namesColumns(GridRow row) {
    return row.numbers() == 0
        && row.cells().stream().filter(FixedFormats::isKnownHeading).count() * 2
            > Math.max(2, row.filled())
        && row.cells().stream().noneMatch(CecCells::isRunHeading);
  }

  private static boolean isKnownHeading(String cell) {
    Name name = Name.of(cell);
    return Role.isNamedBy(cell) || name.isMeasureOnly() || name.has(Meaning.ALGORITHM);
  }
}
