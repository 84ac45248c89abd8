package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOption.Orientation;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** What the options say of one table's layout. A place that the table lacks is bad input. */
final class Stated {
  private final FoundTable found;
  private final Block block;
  private final ReadOptions options;
  private final Map<Fact, Source> sources = new EnumMap<>(Fact.class);
  private final List<Source> keys;
  private final List<Source> variants;
  private final List<Column> ignored;

  Stated(FoundTable found, Block block, ReadOptions options) {
    this.found = found;
    this.block = block;
    this.options = options;
    for (Fact fact : Fact.values()) {
      options
          .find(fact.option())
          .ifPresent(text -> sources.put(fact, place(Source.parse(text), fact.option())));
    }
    keys = new ArrayList<>(places(ReadOption.KEY_COLUMNS));
    boolean keyNamesAlgorithm =
        options.is(ReadOption.ALGORITHMS_IN, Orientation.ROWS)
            && !block.roles().has(Role.ALGORITHM);
    if (keyNamesAlgorithm && !keys.isEmpty() && !sources.containsKey(Fact.ALGORITHM)) {
      sources.put(Fact.ALGORITHM, keys.remove(0));
    }
    variants = places(ReadOption.VARIANT_COLUMNS);
    // One list serves all the tables of an input, so a table need not have each of its columns.
    ignored =
        options.list(ReadOption.IGNORE_COLUMNS).stream()
            .flatMap(name -> block.find(name).stream())
            .toList();
  }

  Block block() {
    return block;
  }

  ReadOptions options() {
    return options;
  }

  boolean maximize() {
    return options.is(ReadOption.DIRECTION, Direction.MAXIMIZE);
  }

  /** The facts whose place is given, if only as none. */
  Map<Fact, Source> sources() {
    return sources;
  }

  boolean is(Fact fact, Source source) {
    return source.equals(sources.get(fact));
  }

  List<Source> keys() {
    return keys;
  }

  List<Source> variants() {
    return variants;
  }

  boolean ignores(Column column) {
    return ignored.contains(column);
  }

  /** Whether an option gives the column a use, or leaves it out. */
  boolean settles(Column column) {
    Source source = sourceOf(column);
    return ignores(column)
        || sources.containsValue(source)
        || keys.contains(source)
        || variants.contains(source)
        || resultColumns().contains(column);
  }

  List<Column> resultColumns() {
    return Stream.of(ReadOption.VALUE_COLUMN, ReadOption.MEAN_COLUMN, ReadOption.DEVIATION_COLUMN)
        .flatMap(option -> columns(option).stream())
        .toList();
  }

  /** The column that an option names, or the several that commas separate in it. */
  List<Column> columns(Option<String> option) {
    String text = options.find(option).orElse("");
    List<Column> columns = new ArrayList<>();
    for (String name : block.find(text).isPresent() ? new String[] {text} : text.split(",")) {
      if (!name.isBlank()) {
        columns.add(require(name.strip(), option));
      }
    }
    return columns;
  }

  Source sourceOf(Column column) {
    return Source.column(block.nameOf(column));
  }

  /** The columns among some places. */
  List<Column> columnsOf(List<Source> places) {
    return places.stream()
        .filter(Source::isColumn)
        .flatMap(place -> block.find(place.detail()).stream())
        .toList();
  }

  private List<Source> places(Option<List<String>> option) {
    return options.list(option).stream()
        .map(text -> block.find(text).isPresent() ? Source.column(text) : Source.parse(text))
        .map(source -> place(source, option))
        .toList();
  }

  private Source place(Source source, Option<?> option) {
    if (source.isColumn()) {
      return sourceOf(require(source.detail(), option));
    }
    boolean lacksHeader =
        source.kind() == Source.Kind.HEADER && source.level() > block.headings().rows().size();
    if (lacksHeader || (source.isName() && found.name(source).isEmpty())) {
      throw found
          .place()
          .error(
              "the option %s names %s, which this table does not have."
                  .formatted(option, source.describe()));
    }
    return source;
  }

  private Column require(String name, Option<?> option) {
    String cause = "the option %s names %s, but the columns are %s.";
    return block
        .find(name)
        .orElseThrow(
            () ->
                block
                    .place()
                    .error(cause.formatted(option, Place.quote(name), block.describeColumns())));
  }
}
