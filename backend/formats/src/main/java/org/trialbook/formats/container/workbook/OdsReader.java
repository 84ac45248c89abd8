package org.trialbook.formats.container.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.grid.Merge;
import org.trialbook.formats.grid.Place;

/**
 * Reads the visible sheets of an OpenDocument spreadsheet. The format writes equal rows and cells
 * once, with a count, and LibreOffice fills a sheet's million rows with blanks in that way. So only
 * filled cells are repeated here, and they count against the limit.
 */
public final class OdsReader {
  private final XmlPart xml;
  private final GridCollector grids;
  private final Set<String> hiddenStyles = new HashSet<>();

  /** A filled cell, and the columns that it is repeated over. */
  private record Run(int column, int length, OdsCell cell) {}

  private OdsReader(XmlPart xml, GridCollector grids) {
    this.xml = xml;
    this.grids = grids;
  }

  public static void read(Path path, GridCollector grids) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
      ZipArchiveEntry content = zip.getEntry("content.xml");
      if (content == null || zip.getEntry("META-INF/manifest.xml") == null) {
        throw grids.place().error("it is damaged: it has no content.");
      }
      try (XmlPart xml = new XmlPart(zip.getInputStream(content), grids.place(), grids.limits())) {
        new OdsReader(xml, grids).readDocument();
      }
    }
  }

  private void readDocument() {
    String style = "";
    while (xml.nextElement(0)) {
      xml.startPart(grids.place(), "a part of it");
      if (xml.name().equals("style")) {
        style = xml.attribute("name");
      } else if (xml.name().equals("table-properties")
          && xml.attribute("display").equals("false")) {
        grids.text().spend(grids.place(), "its text", style.length());
        hiddenStyles.add(style);
      } else if (xml.name().equals("dde-links")) {
        xml.skipElement();
      } else if (xml.name().equals("table")) {
        readSheet();
      }
    }
  }

  private void readSheet() {
    if (hiddenStyles.contains(xml.attribute("style-name"))) {
      xml.skipElement();
      return;
    }
    GridWriter grid = grids.start("sheet", xml.attribute("name"));
    int sheet = xml.depth();
    long line = 1;
    while (xml.nextElement(sheet)) {
      Place place = new Place(grid.place().file(), line);
      xml.startPart(place, "the row");
      if (xml.name().equals("table-row")) {
        int repeats = OdsCell.count(xml, "number-rows-repeated", place);
        writeRows(grid, place, repeats, readRow(place));
        line += repeats;
      } else if (xml.name().equals("shapes")) {
        xml.skipElement();
      }
    }
    grid.finish();
  }

  private List<Run> readRow(Place place) {
    List<Run> runs = new ArrayList<>();
    int row = xml.depth();
    long column = 0;
    while (xml.nextElement(row)) {
      int repeats = OdsCell.count(xml, "number-columns-repeated", place);
      boolean covered = xml.name().equals("covered-table-cell");
      OdsCell cell = OdsCell.read(xml, place, grids.limits());
      if (!covered && !cell.text().isEmpty()) {
        grids.cells().foresee(place, "what it repeats", repeats);
        if (column + repeats + cell.columns() - 1 > SheetCells.MOST_COLUMNS) {
          throw place.error("the row has more columns than a sheet can have.");
        }
        runs.add(new Run((int) column, repeats, cell));
      }
      column += repeats;
    }
    return runs;
  }

  private void writeRows(GridWriter grid, Place first, int repeats, List<Run> runs) {
    if (runs.isEmpty()) {
      return;
    }
    long filled = runs.stream().mapToLong(Run::length).sum();
    grids.cells().spend(first, "what it repeats", filled * repeats - runs.size());
    for (int repeat = 0; repeat < repeats; repeat++) {
      grid.startRow(first.line() + repeat);
      for (Run run : runs) {
        for (int column = run.column(); column < run.column() + run.length(); column++) {
          write(grid, column, run.cell());
        }
      }
    }
  }

  private static void write(GridWriter grid, int column, OdsCell cell) {
    if (cell.isNumber()) {
      grid.putNumber(column, cell.text());
    } else {
      grid.putText(column, cell.text());
    }
    if (cell.rows() > 1 || cell.columns() > 1) {
      long line = grid.place().line();
      grid.merge(new Merge(line, line + cell.rows() - 1, column, column + cell.columns() - 1));
    }
  }
}
