package org.trialbook.formats.read.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.recognition.FoundTable;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Lists a table's parts, with the uses that a layout makes of them. */
final class Parts {
  private static final List<Use> OF_NAMES =
      List.of(
          Use.ALGORITHM,
          Use.FUNCTION,
          Use.DIMENSION,
          Use.SUITE,
          Use.RUN,
          Use.STATISTIC,
          Use.VARIANT,
          Use.PROBLEM_KEY,
          Use.UNUSED);
  private static final List<Use> OF_HEADINGS =
      List.of(Use.ALGORITHM, Use.FUNCTION, Use.DIMENSION, Use.SUITE, Use.RUN, Use.STEP, Use.UNUSED);
  private static final List<Use> OF_ORDERS =
      List.of(Use.ALGORITHM, Use.FUNCTION, Use.RUN, Use.STEP, Use.STATISTIC, Use.UNUSED);

  private final FoundTable found;
  private final Block block;
  private final Layout layout;

  Parts(FoundTable found, Block block, Layout layout) {
    this.found = found;
    this.block = block;
    this.layout = layout;
  }

  List<Part> all() {
    List<Part> parts = new ArrayList<>();
    found.names().forEach((source, name) -> parts.add(part(source, label(source), name, OF_NAMES)));
    int levels = block.headings().rows().size();
    for (int level = 1; level <= levels; level++) {
      parts.add(
          part(
              Source.header(level),
              levels == 1 ? "Headings" : "Headings " + level,
              "",
              OF_HEADINGS));
    }
    parts.add(part(Source.ROWS, "Order of rows", "", OF_ORDERS));
    if (levels == 0 || layout.places().contains(Source.COLUMNS)) {
      parts.add(part(Source.COLUMNS, "Order of columns", "", OF_ORDERS));
    }
    block.columns().stream()
        .filter(column -> column.index() < TablePreview.MOST_COLUMNS)
        .map(this::column)
        .forEach(parts::add);
    return parts;
  }

  private Part part(Source source, String label, String text, List<Use> choices) {
    return new Part(source, -1, label, text, uses(source), choices);
  }

  private Part column(Column column) {
    Source source = Source.column(block.nameOf(column));
    List<Use> uses = new ArrayList<>(uses(source));
    layout.results().stream()
        .filter(result -> result.index() == column.index())
        .flatMap(Parts::use)
        .forEach(uses::add);
    return new Part(
        source,
        column.index(),
        "Column " + (column.index() + 1),
        column.name().text(),
        uses,
        List.of(Use.values()));
  }

  private static Stream<Use> use(ResultColumn result) {
    return switch (result.statistic()) {
      case NONE -> Stream.of(Use.RESULT);
      case MEAN -> Stream.of(Use.MEAN);
      case DEVIATION -> Stream.of(Use.DEVIATION);
      case BEST, WORST, OTHER -> Stream.empty();
    };
  }

  private List<Use> uses(Source source) {
    List<Use> uses = new ArrayList<>();
    Stream.of(Fact.values())
        .filter(fact -> layout.source(fact).whole().equals(source))
        .map(Use::of)
        .forEach(uses::add);
    if (layout.variants().contains(source)) {
      uses.add(Use.VARIANT);
    }
    if (layout.keys().contains(source)) {
      uses.add(Use.PROBLEM_KEY);
    }
    return uses;
  }

  private static String label(Source name) {
    return switch (name.kind()) {
      case TITLE -> "Title";
      case SHEET -> "Sheet";
      case FILE -> "File";
      default -> name.level() == 1 ? "Folder" : "Folder " + name.level();
    };
  }
}
