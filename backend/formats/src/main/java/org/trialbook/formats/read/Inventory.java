package org.trialbook.formats.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.container.GridCollector.Contents;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.grid.TextGrid;
import org.trialbook.formats.read.cec.CecFiles;
import org.trialbook.formats.read.cec.CecList;
import org.trialbook.formats.read.cec.CecName;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.logs.DataBlocks;
import org.trialbook.formats.read.logs.InfoIndex;
import org.trialbook.formats.read.logs.IohJson;
import org.trialbook.formats.read.recognition.Selection;
import org.trialbook.formats.read.results.Indicators;
import org.trialbook.formats.read.table.Figures;
import org.trialbook.formats.read.table.JsonGrid;
import org.trialbook.formats.read.table.Table;

/** Sorts the files of an input by what their start shows them to be. */
final class Inventory {
  private static final int HEAD_ROWS = 60;
  private static final int START_LENGTH = 8_192;
  private static final String[] CODE_AND_FIGURES =
      "m py r c cpp h java sh bib html xml yaml yml png jpg svg eps fig log rdat mdat cdat idat"
          .split(" ");
  private static final String[] TABLES = "csv tsv xlsx xlsm xls ods".split(" ");

  private final InputFiles files;
  private final Reading reading;
  private final List<InputFile> infoIndexes = new ArrayList<>();
  private final List<InputFile> jsonIndexes = new ArrayList<>();
  private final List<InputFile> dataFiles = new ArrayList<>();
  private final List<Table> matrixLists = new ArrayList<>();
  private final Map<ResultFormat, List<Table>> tables = new EnumMap<>(ResultFormat.class);
  private final List<Table> ownTables = new ArrayList<>();
  private final Indicators indicators = new Indicators();
  private final Map<Place, String> unusable = new LinkedHashMap<>();

  Inventory(InputFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
    boolean several = files.all().size() > 1;
    List<InputFile> papers = new ArrayList<>();
    for (InputFile file : files.all()) {
      if (FileNames.hasExtension(file.name(), "tex")) {
        papers.add(file);
      } else if (!several || !FileNames.hasExtension(file.name(), CODE_AND_FIGURES)) {
        sort(file);
      }
    }
    sortPapers(papers);
  }

  List<InputFile> infoIndexes() {
    return infoIndexes;
  }

  List<InputFile> jsonIndexes() {
    return jsonIndexes;
  }

  /** Data files of COCO and IOHprofiler, which only an index gives meaning. */
  List<InputFile> dataFiles() {
    return dataFiles;
  }

  List<Table> matrixLists() {
    return matrixLists;
  }

  /** The grids in no fixed format, whose layouts are to be recognised. */
  List<Table> ownTables() {
    return ownTables;
  }

  /** A competition's matrices, or pasted tables. */
  List<Table> tables(ResultFormat format) {
    return tables.getOrDefault(format, List.of());
  }

  Indicators indicators() {
    return indicators;
  }

  /** What is in no known format, and why. */
  Map<Place, String> unusable() {
    return unusable;
  }

  /** Notes and workspaces need not be readable, but a file that calls itself a table must be. */
  private void sort(InputFile file) {
    try {
      files
          .contents(file)
          .ifPresentOrElse(
              contents -> sortGrids(file, contents), () -> sortText(file, file.text(reading)));
    } catch (BadInputException unparsed) {
      boolean isTable =
          FileNames.hasExtension(file.name(), TABLES)
              || CecName.parse(FileNames.stem(file.name())).isPresent();
      if (isTable || files.all().size() == 1) {
        throw unparsed;
      }
      String cause = unparsed.getMessage();
      String own = file.place().says("");
      unusable.put(file.place(), cause.startsWith(own) ? cause.substring(own.length()) : cause);
    }
  }

  private void sortGrids(InputFile file, Contents contents) {
    unusable.putAll(contents.leftOut());
    if (contents.grids().isEmpty() && contents.leftOut().isEmpty()) {
      unusable.put(file.place(), "it is empty.");
    }
    List<Grid> grids = matrixAlone(file, contents.grids());
    boolean several = grids.size() > 1;
    for (Grid grid : grids) {
      boolean titled = several && !grid.title().isEmpty();
      sortTable(table(file, grid, titled ? grid.title() : FileNames.stem(file.name())));
    }
  }

  /** A file such as Name_5_10.mat may hold other variables beside its matrix. */
  private List<Grid> matrixAlone(InputFile file, List<Grid> grids) {
    if (grids.size() < 2 || CecName.parse(FileNames.stem(file.name())).isEmpty()) {
      return grids;
    }
    Map<Boolean, List<Grid>> byShape =
        grids.stream().collect(Collectors.partitioningBy(CecFiles::hasUsualShape));
    List<Grid> matrices = byShape.getOrDefault(true, List.of());
    if (matrices.size() != 1) {
      return grids;
    }
    for (Grid other : byShape.getOrDefault(false, List.of())) {
      unusable.put(Place.of(other.name()), "it lies beside the file's matrix of errors.");
    }
    return matrices;
  }

  /** A paper's tables mostly repeat the results that lie beside them. */
  private void sortPapers(List<InputFile> papers) {
    if (tables.isEmpty() && ownTables.isEmpty() && infoIndexes.isEmpty() && jsonIndexes.isEmpty()) {
      papers.forEach(this::sort);
    } else {
      String reason = "it is LaTeX beside other results, which it may repeat; read it by itself.";
      papers.forEach(paper -> unusable.put(paper.place(), reason));
    }
  }

  private void sortText(InputFile file, TextFile text) {
    String start = text.start(START_LENGTH).stripLeading();
    if (InfoIndex.isIndex(start)) {
      infoIndexes.add(file);
    } else if (start.startsWith("{")
        && (start.contains("\"function_id\"") || start.contains("\"scenarios\""))) {
      jsonIndexes.add(file);
    } else if (DataBlocks.isData(start) || start.matches("(?s)%\\s*\\R%.*")) {
      dataFiles.add(file);
    } else if (start.chars().filter(character -> character < '\t').count() * 20 > start.length()) {
      unusable.put(file.place(), "it is not text.");
    } else if (start.matches("(?s)\\{\\s*\".*|\\[\\s*[{\\[].*|<(\\?xml|!|html|table|svg).*")) {
      sortMarkup(file, text, start);
    } else if (sortTable(table(file, new TextGrid(text), FileNames.stem(file.name())))) {
      reading.noteEncoding(text);
    }
  }

  private void sortMarkup(InputFile file, TextFile text, String start) {
    boolean mayBeTable = start.matches("(?s)(\\[|\\{\\s*\"[^\"]*\"\\s*:)\\s*\\{.*");
    Optional<Grid> grid =
        mayBeTable
            ? JsonGrid.of(file.name(), () -> new IohJson(reading.limits()).parse(text))
            : Optional.empty();
    if (grid.isPresent()) {
      sortTable(table(file, grid.get(), FileNames.stem(file.name())));
    } else {
      unusable.put(
          file.place(), "it is JSON or markup, but no table of pandas and no log of IOHprofiler.");
    }
  }

  private Table table(InputFile file, Grid grid, String title) {
    String folders =
        files.all().size() > 1 ? files.name() + "/" + FileNames.folder(file.name()) : "";
    return new Table(file, grid, title, folders);
  }

  /** Whether the table is of some use. */
  private boolean sortTable(Table table) {
    if (Selection.isIgnored(table, reading.options())) {
      return false;
    }
    List<GridRow> head = table.grid().head(HEAD_ROWS);
    if (head.isEmpty()) {
      unusable.put(table.place(), "it is empty.");
      return false;
    }
    if (indicators.readDirections(table.grid(), head.get(0))) {
      return true;
    }
    if (CecList.isList(head)) {
      return matrixLists.add(table);
    }
    boolean alone = files.all().size() == 1;
    Optional<ResultFormat> format = FixedFormats.of(table, head, reading.options(), alone);
    if (format.isPresent()) {
      return tables.computeIfAbsent(format.get(), unused -> new ArrayList<>()).add(table);
    }
    if (!alone && head.stream().flatMap(row -> row.cells().stream()).noneMatch(Figures::isIn)) {
      unusable.put(table.place(), "it holds no table of numbers.");
      return false;
    }
    return ownTables.add(table);
  }
}
