package org.trialbook.formats.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.cec.CecFiles;
import org.trialbook.formats.read.cec.CecList;
import org.trialbook.formats.read.cec.CecName;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.layout.UnclearLayoutException;
import org.trialbook.formats.read.logs.InfoReader;
import org.trialbook.formats.read.logs.IohReader;
import org.trialbook.formats.read.logs.LoggedRuns;
import org.trialbook.formats.read.recognition.FoundTable;
import org.trialbook.formats.read.recognition.Recognition;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.recognition.Recognition.Refused;
import org.trialbook.formats.read.recognition.Recognizer;
import org.trialbook.formats.read.recognition.Selection;
import org.trialbook.formats.read.results.PastedReader;
import org.trialbook.formats.read.results.TableSet;
import org.trialbook.formats.read.table.Table;

/** Gives each file of an input to its format's reader, and tells the user of those left out. */
final class FormatDispatch {
  private final InputFiles files;
  private final Reading reading;
  private final Inventory inventory;
  private final Set<ResultFormat> read = new LinkedHashSet<>();
  private final List<Refused> refused = new ArrayList<>();
  private final Set<String> listedMatrices = new HashSet<>();

  FormatDispatch(InputFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
    inventory = new Inventory(files, reading);
  }

  /** Reads everything, and tells the formats. */
  List<ResultFormat> readAll() {
    readLogs();
    if (inventory.ownTables().size() + inventory.tables(ResultFormat.CEC).size() > 1) {
      reading.watchForCopies();
    }
    readMatrices();
    TableSet tables = new TableSet(reading, inventory.indicators(), inventory.unusable()::put);
    read.addAll(tables.read(wantedTables(), !read.isEmpty(), files.name()));
    readPasted(tables.hasRuns());
    reportUnusable();
    return List.copyOf(read);
  }

  /** The layouts of the tables that are in no fixed format. */
  List<Recognition> recognise() {
    List<FoundTable> found =
        Selection.of(
            unlisted(inventory.ownTables()),
            files.name(),
            reading.options(),
            inventory.unusable()::put);
    return Recognizer.recognise(found, reading.options());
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

  /** The option format steers the reading of a lone file; among several, it picks some. */
  private List<Recognised> wantedTables() {
    List<Recognised> wanted = new ArrayList<>();
    if (Stream.of(ResultFormat.COCO, ResultFormat.IOHPROFILER, ResultFormat.CEC)
        .anyMatch(format -> reading.options().is(ReadOption.FORMAT, format))) {
      return wanted;
    }
    for (Recognition recognition : recognise()) {
      if (recognition instanceof Refused refusal) {
        refused.add(refusal);
      } else if (recognition instanceof Recognised table
          && (files.all().size() == 1 || isWanted(TableSet.format(table)))) {
        wanted.add(table);
      }
    }
    return wanted;
  }

  private void readPasted(boolean besideRuns) {
    if (!isWanted(ResultFormat.PASTED)) {
      return;
    }
    if (besideRuns) {
      leaveOut(inventory.tables(ResultFormat.PASTED), TableSet.BESIDE_RUNS);
      return;
    }
    for (Table table : inventory.tables(ResultFormat.PASTED)) {
      new PastedReader(table, reading).read();
      read.add(ResultFormat.PASTED);
    }
  }

  private void leaveOut(List<Table> tables, String reason) {
    unlisted(tables).forEach(table -> inventory.unusable().put(table.place(), reason));
  }

  private void reportUnusable() {
    if (read.isEmpty() && !refused.isEmpty()) {
      throw refused.stream()
          .map(Refused::cause)
          .max(Comparator.comparing(FormatDispatch::offersReadings))
          .orElseThrow();
    }
    refused.forEach(table -> reading.warn(table.found().place(), "left out: " + reason(table)));
    if (read.isEmpty() && inventory.unusable().size() == 1) {
      Map.Entry<Place, String> only = inventory.unusable().entrySet().iterator().next();
      throw only.getKey().error(only.getValue());
    }
    inventory.unusable().forEach((place, reason) -> reading.warn(place, "left out: " + reason));
  }

  private static boolean offersReadings(BadInputException cause) {
    return cause instanceof UnclearLayoutException unclear && !unclear.candidates().isEmpty();
  }

  /** A refusal's first sentence, without the place at its start. */
  private static String reason(Refused table) {
    String message = table.cause().getMessage();
    String cause =
        message.substring(message.indexOf(": ", table.found().place().file().length()) + 2);
    return cause.split("(?<=\\.) (?=\\p{Lu})", 2)[0] + " Read it by itself to learn more.";
  }
}
