package org.trialbook.formats.read;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.cec.CecFiles;
import org.trialbook.formats.read.cec.CecList;
import org.trialbook.formats.read.cec.CecName;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.logs.InfoReader;
import org.trialbook.formats.read.logs.IohReader;
import org.trialbook.formats.read.logs.LoggedRuns;
import org.trialbook.formats.read.table.Header;
import org.trialbook.formats.read.table.LongReader;
import org.trialbook.formats.read.table.PastedReader;
import org.trialbook.formats.read.table.SummaryReader;
import org.trialbook.formats.read.table.Table;
import org.trialbook.formats.read.table.TableFormats;
import org.trialbook.formats.read.table.WideReader;

/** Gives each file of an input to its format's reader, and tells the user of those left out. */
final class FormatDispatch {
  private final InputFiles files;
  private final Reading reading;
  private final Inventory inventory;
  private final Set<ResultFormat> read = new LinkedHashSet<>();
  private final Set<String> listedMatrices = new HashSet<>();

  FormatDispatch(InputFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
    inventory = new Inventory(files, reading);
  }

  /** Reads everything, and tells the formats. */
  List<ResultFormat> readAll() {
    readLogs();
    readMatrices();
    readTables(ResultFormat.LONG);
    readTables(ResultFormat.JMETAL);
    boolean hasRuns = !read.isEmpty();
    for (ResultFormat format :
        List.of(ResultFormat.WIDE, ResultFormat.SUMMARY, ResultFormat.PASTED)) {
      if (hasRuns) {
        leaveOut(
            inventory.tables(format),
            "it lies beside runs and may sum them up; read it by itself.");
      } else {
        readTables(format);
      }
    }
    reportUnusable();
    return List.copyOf(read);
  }

  private boolean isWanted(ResultFormat format) {
    return reading.options().format().orElse(format) == format;
  }

  private void readLogs() {
    if (!isWanted(ResultFormat.COCO) && !isWanted(ResultFormat.IOHPROFILER)) {
      return;
    }
    LoggedRuns logs = new LoggedRuns(files, reading);
    if (!inventory.infoIndexes().isEmpty()) {
      read.addAll(new InfoReader(files, reading, logs).read(inventory.infoIndexes()));
    }
    if (!inventory.jsonIndexes().isEmpty() && isWanted(ResultFormat.IOHPROFILER)) {
      inventory.jsonIndexes().forEach(new IohReader(reading, logs)::read);
      read.add(ResultFormat.IOHPROFILER);
    }
    for (InputFile data : inventory.dataFiles()) {
      if (!logs.isClaimed(data)) {
        inventory
            .unusable()
            .put(
                data.place(),
                "it is a data file without its .info or .json index; give the whole folder.");
      }
    }
  }

  private void readMatrices() {
    if (!isWanted(ResultFormat.CEC)) {
      return;
    }
    inventory
        .matrixLists()
        .forEach(list -> listedMatrices.addAll(CecList.read(list, files, reading)));
    inventory.unusable().keySet().removeIf(place -> listedMatrices.contains(place.file()));
    boolean lone = files.all().size() == 1 && inventory.tables(ResultFormat.CEC).size() == 1;
    Map<Boolean, List<Table>> byNamed =
        unlisted(inventory.tables(ResultFormat.CEC)).stream()
            .collect(
                Collectors.partitioningBy(
                    table -> lone || CecName.parse(table.title()).isPresent()));
    leaveOut(
        byNamed.getOrDefault(false, List.of()),
        "its name gives no function and dimension, as Name_5_10.txt would.");
    List<Table> named = byNamed.getOrDefault(true, List.of());
    CecFiles.read(named, files, reading);
    if (!named.isEmpty() || !listedMatrices.isEmpty()) {
      read.add(ResultFormat.CEC);
    }
  }

  private List<Table> unlisted(List<Table> tables) {
    return tables.stream().filter(table -> !listedMatrices.contains(table.file().name())).toList();
  }

  private void readTables(ResultFormat format) {
    if (!isWanted(format)) {
      return;
    }
    for (Table table : inventory.tables(format)) {
      switch (format) {
        case WIDE -> new WideReader(table, reading).read();
        case PASTED -> new PastedReader(table, reading).read();
        case SUMMARY -> SummaryReader.read(table, header(table), reading);
        default -> new LongReader(table, header(table), reading).read(inventory.indicators());
      }
      read.add(format);
    }
  }

  private Header header(Table table) {
    return TableFormats.headerOrWidest(table.grid().head(Inventory.HEAD_ROWS), reading.options());
  }

  private void leaveOut(List<Table> tables, String reason) {
    unlisted(tables).forEach(table -> inventory.unusable().put(table.place(), reason));
  }

  private void reportUnusable() {
    if (read.isEmpty() && inventory.unusable().size() == 1) {
      Map.Entry<Place, String> only = inventory.unusable().entrySet().iterator().next();
      throw only.getKey().error(only.getValue());
    }
    inventory.unusable().forEach((place, reason) -> reading.warn(place, "left out: " + reason));
  }
}
