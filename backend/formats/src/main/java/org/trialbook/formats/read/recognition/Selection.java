package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.table.Table;

/** Picks the tables of an input that may hold results. */
public final class Selection {
  private static final int LONGEST_NAME = 8;

  private Selection() {}

  /** The tables in some grids. Those that are named for times, ranks or tests are left out. */
  public static List<FoundTable> of(
      List<Table> grids, String inputName, ReadOptions options, BiConsumer<Place, String> leftOut) {
    List<FoundTable> found = new ArrayList<>();
    for (Table grid : grids) {
      List<FoundTable> tables = FoundTable.in(grid, inputName, options);
      if (tables.isEmpty()) {
        leftOut.accept(grid.place(), "it holds no table of numbers.");
      }
      tables.stream()
          .filter(table -> !isIgnored(table.name(Source.TITLE), options))
          .forEach(found::add);
    }
    List<FoundTable> kept = new ArrayList<>();
    for (FoundTable table : found) {
      otherMeasure(table, found)
          .ifPresentOrElse(
              name ->
                  leftOut.accept(
                      table.place(),
                      "the name "
                          + Place.quote(name)
                          + " speaks of something other than results; read it by itself."),
              () -> kept.add(table));
    }
    return kept;
  }

  /** Whether the option ignore-tables names a grid's sheet, its file or one of its folders. */
  public static boolean isIgnored(Table table, ReadOptions options) {
    String path = table.file().name();
    return Stream.concat(
            Stream.of(path.split("/")), Stream.of(path, FileNames.stem(path), table.grid().title()))
        .anyMatch(name -> isIgnored(name, options));
  }

  private static boolean isIgnored(String name, ReadOptions options) {
    return !name.isEmpty()
        && options.list(ReadOption.IGNORE_TABLES).stream()
            .anyMatch(glob -> FilenameUtils.wildcardMatch(name, glob, IOCase.INSENSITIVE));
  }

  /** A name such as "time" or "wilcoxon" that not all the tables share. */
  private static Optional<String> otherMeasure(FoundTable table, List<FoundTable> all) {
    return table.names().entrySet().stream()
        .filter(name -> isOtherMeasure(Name.of(name.getValue())))
        .filter(
            name ->
                all.stream().anyMatch(other -> !isOtherMeasure(Name.of(other.name(name.getKey())))))
        .map(Map.Entry::getValue)
        .filter(
            name ->
                table.block().columns().stream()
                    .noneMatch(column -> column.name().quantity().namesResult()))
        .findFirst();
  }

  private static boolean isOtherMeasure(Name name) {
    return name.wordCount() <= LONGEST_NAME
        && name.find(Meaning.MEASURE)
            .filter(word -> word.length() > 2 || !name.namesSomething())
            .isPresent()
        && !name.has(Meaning.ERROR)
        && !name.has(Meaning.VALUE);
  }
}
