package org.trialbook.formats.read.cec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.table.Table;

/**
 * Sorts the matrices of an input by entrant, and leaves out the summaries and copies among them.
 */
public final class CecFiles {
  private static final Set<Integer> USUAL_LENGTHS = Set.of(14, 16, 17, 1000, 1001);
  private static final int LONGEST = 1001;

  /** Two copies may differ by the rounding to three digits. */
  private static final double ROUNDING = 0.005;

  private final InputFiles files;
  private final Reading reading;

  /** The matrices of one name in one folder. */
  private record Entry(String algorithm, String folder) {}

  private CecFiles(InputFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
  }

  /** Reads matrices of any algorithms, those of one name and folder together. */
  public static void read(List<Table> tables, InputFiles files, Reading reading) {
    CecFiles input = new CecFiles(files, reading);
    Map<Entry, List<Table>> entries = input.byEntry(input.withoutCopies(tables));
    input.leaveOutSummaries(entries);
    entries.forEach(
        (entry, matrices) -> new CecReader(reading, matrices).readAll(entry.algorithm()));
  }

  /** Whether a grid has as many rows or columns as a competition's matrix has checkpoints. */
  public static boolean hasUsualShape(Grid grid) {
    List<GridRow> head = grid.head(LONGEST + 1);
    return USUAL_LENGTHS.contains(head.size()) || USUAL_LENGTHS.contains(head.get(0).width());
  }

  /** Of Name_5_10.mat and a rounded Name_5_10.txt, the one with all digits is read. */
  private List<Table> withoutCopies(List<Table> tables) {
    Map<String, Table> originals = new HashMap<>();
    List<Table> copies = new ArrayList<>();
    for (Table table :
        tables.stream().sorted(Comparator.comparing(each -> !each.grid().isSheet())).toList()) {
      Table original = originals.putIfAbsent(table.title(), table);
      if (original != null && isCopy(table, original)) {
        reading.warn(table.place(), "left out: another file of this name has the same results.");
        copies.add(table);
      }
    }
    return tables.stream().filter(table -> !copies.contains(table)).toList();
  }

  private boolean isCopy(Table table, Table original) {
    String name = FileNames.last(table.file().name());
    if (name.equals(FileNames.last(original.file().name()))) {
      return false;
    }
    CecMatrix copy = matrix(table);
    CecMatrix exact = matrix(original);
    return copy.runs().length == exact.runs().length
        && IntStream.range(0, copy.runs().length)
            .allMatch(run -> agree(copy.finalError(run), exact.finalError(run)));
  }

  private static boolean agree(double rounded, double exact) {
    return Math.abs(rounded - exact) <= Math.max(CecEdition.SOLVED, ROUNDING * Math.abs(exact));
  }

  private Map<Entry, List<Table>> byEntry(List<Table> tables) {
    Map<Entry, List<Table>> entries = new LinkedHashMap<>();
    for (Table table : tables) {
      Entry entry = new Entry(algorithm(table), FileNames.folder(table.file().name()));
      entries.computeIfAbsent(entry, unused -> new ArrayList<>()).add(table);
    }
    return entries;
  }

  private String algorithm(Table table) {
    String named = CecName.parse(table.title()).map(CecName::algorithm).orElse(table.title());
    if (!named.isEmpty() && !named.equals(table.title())) {
      return named;
    }
    String standIn = named.isEmpty() ? files.folderName(table.file()) : named;
    reading.propose(ReadOption.ALGORITHM, standIn, "the name is the file's or its folder's");
    return standIn;
  }

  /** A table of statistics may be named like a matrix, as Basics_Name_10_10.txt is. */
  private void leaveOutSummaries(Map<Entry, List<Table>> entries) {
    List<Entry> doubtful = new ArrayList<>();
    entries.forEach(
        (entry, tables) -> {
          CecMatrix first = matrix(tables.get(0));
          if (!first.isOfCompetition() && first.rises()) {
            doubtful.add(entry);
          }
        });
    if (doubtful.size() == entries.size()) {
      return;
    }
    for (Entry entry : doubtful) {
      for (Table table : entries.getOrDefault(entry, List.of())) {
        reading.warn(
            table.place(), "left out: it is no matrix of best errors, and may sum them up.");
      }
      entries.remove(entry);
    }
  }

  private CecMatrix matrix(Table table) {
    return CecMatrix.of(CecCells.read(table.grid(), reading), reading);
  }
}
