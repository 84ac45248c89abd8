package org.trialbook.formats.read.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.ResultFormat;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.table.Block;

/**
 * Reads an input's recognised tables: those of runs first, since the others may only sum them up.
 */
public final class TableSet {
  public static final String BESIDE_RUNS =
      "it lies beside runs and may sum them up; read it by itself.";

  private final Reading reading;
  private final Indicators indicators;
  private final BiConsumer<Place, String> leftOut;
  private final Set<ResultFormat> formats = new LinkedHashSet<>();
  private boolean hasRuns;

  /** Takes what is to be told of each table that is left out. */
  public TableSet(Reading reading, Indicators indicators, BiConsumer<Place, String> leftOut) {
    this.reading = reading;
    this.indicators = indicators;
    this.leftOut = leftOut;
  }

  /** The format under which a layout goes in options and findings. */
  public static ResultFormat format(Recognised table) {
    Layout layout = table.layout();
    Block block = table.found().block();
    if (block.column(layout.results().get(0).index()).hasDeviations()) {
      return ResultFormat.PASTED;
    }
    if (layout.isWide()) {
      return ResultFormat.WIDE;
    }
    if (layout.isSummary()) {
      return ResultFormat.SUMMARY;
    }
    return block.roles().has(Role.INDICATOR) ? ResultFormat.JMETAL : ResultFormat.LONG;
  }

  /**
   * Reads them, and tells their formats.
   *
   * @param besideLogs whether logs or a competition's matrices have been read
   */
  public Set<ResultFormat> read(List<Recognised> tables, boolean besideLogs, String inputName) {
    List<Recognised> rest = new ArrayList<>();
    for (Recognised table :
        tables.stream()
            .sorted(Comparator.comparing(one -> !one.layout().has(Fact.STEP)))
            .toList()) {
      if (listsRuns(table) && !(besideLogs && table.layout().isWide())) {
        readRuns(table, false);
      } else {
        rest.add(table);
      }
    }
    rest.sort(Comparator.comparing(table -> table.layout().isWide() || table.layout().isSummary()));
    hasRuns |= besideLogs;
    Map<Object, List<Recognised>> published = new LinkedHashMap<>();
    for (Recognised table : rest) {
      Layout layout = table.layout();
      if (hasRuns && (layout.isWide() || layout.isSummary())) {
        leftOut.accept(table.found().place(), BESIDE_RUNS);
      } else if (layout.isSummary()) {
        published.computeIfAbsent(group(table), unused -> new ArrayList<>()).add(table);
      } else {
        readRuns(table, true);
      }
    }
    published.values().forEach(group -> publish(group, inputName));
    return formats;
  }

  /** Whether runs were read, which a pasted table may only sum up. */
  public boolean hasRuns() {
    return hasRuns;
  }

  private static boolean listsRuns(Recognised table) {
    Layout layout = table.layout();
    boolean numbered = layout.has(Fact.RUN) || table.found().block().roles().has(Role.SEED);
    return !layout.isSummary() && (numbered || layout.source(Fact.STEP).isColumn());
  }

  private void readRuns(Recognised table, boolean mayBeAverages) {
    reading.startTable(mayBeAverages);
    new TableReader(table, reading).readRuns(indicators);
    formats.add(format(table));
    hasRuns |= !mayBeAverages || !table.layout().isWide();
  }

  /**
   * Tables make one published table if their names divide it, or if they share a sheet or a name.
   */
  private static Object group(Recognised table) {
    boolean divided =
        Stream.of(Fact.ALGORITHM, Fact.FUNCTION, Fact.STATISTIC)
            .map(table.layout()::source)
            .anyMatch(source -> source.isName() && table.family().differAt(source));
    return divided ? table.family() : table.found().table().title();
  }

  private void publish(List<Recognised> group, String inputName) {
    List<String> titles =
        group.stream().map(table -> table.found().table().title()).distinct().toList();
    List<String> files =
        group.stream().map(table -> table.found().name(Source.FILE)).distinct().toList();
    String name =
        titles.size() == 1
            ? titles.get(0)
            : files.size() == 1 ? files.get(0) : FileNames.stem(inputName);
    Summaries summaries = new Summaries(name, group.get(0).found().place(), reading);
    for (Recognised table : group) {
      new TableReader(table, reading).readInto(summaries);
      formats.add(format(table));
    }
    summaries.finish();
  }
}
