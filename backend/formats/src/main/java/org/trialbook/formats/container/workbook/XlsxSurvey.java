package org.trialbook.formats.container.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.grid.Merge;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/**
 * A first pass through an XLSX file. It checks the limits, which fastexcel does not know, and finds
 * the merged cells, which fastexcel does not tell.
 */
final class XlsxSurvey {
  private static final Set<String> LOADED_PARTS =
      Set.of("sst", "styleSheet", "workbook", "Relationships", "Types");
  private static final Set<String> LOADED_ELEMENTS =
      Set.of("si", "xf", "numFmt", "sheet", "Relationship", "mergeCell");
  private static final String SHEET_LIST = "xl/_rels/workbook.xml.rels";

  private final GridCollector grids;
  private final Quota loadedBytes;
  private final Quota loadedElements;
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<Merge>> mergesByPart = new HashMap<>();
  private boolean uncomputed;

  XlsxSurvey(Path path, GridCollector grids) throws IOException {
    this.grids = grids;
    loadedBytes = grids.limits().textQuota();
    loadedElements = grids.limits().cellQuota();
    try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        survey(zip, part);
      }
    }
  }

  /** The merged cells of the sheet that the workbook knows by this id. */
  List<Merge> merges(String sheetId) {
    return mergesByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), List.of());
  }

  /** Whether the workbook asks to be computed when it is opened, as XlsxWriter's files do. */
  boolean isUncomputed() {
    return uncomputed;
  }

  private void survey(ZipFile zip, ZipArchiveEntry part) throws IOException {
    String name = part.getName().toLowerCase(Locale.ROOT);
    if (part.getSize() == 0 || !(name.endsWith(".xml") || name.endsWith(".rels"))) {
      return;
    }
    try (XmlPart xml = new XmlPart(zip.getInputStream(part), grids.place(), grids.limits())) {
      String root = xml.nextElement(0) ? xml.name() : "";
      if (root.equals("worksheet")) {
        surveySheet(xml, name);
      } else if (LOADED_PARTS.contains(root)) {
        loadedBytes.spend(grids.place(), "its text", part.getSize());
        surveyLoadedPart(xml, name);
      }
    }
  }

  private void surveySheet(XmlPart xml, String part) {
    Place sheet = grids.place("part", part);
    List<Merge> merges = new ArrayList<>();
    long rows = 0;
    int rowDepth = Integer.MAX_VALUE;
    while (xml.nextElement(0)) {
      if (xml.name().equals("row")) {
        rowDepth = xml.depth();
        xml.startPart(new Place(sheet.file(), ++rows), "the row");
      } else if (xml.depth() <= rowDepth) {
        rowDepth = Integer.MAX_VALUE;
        xml.startPart(sheet, "a part of it");
      }
      count(xml);
      if (xml.name().equals("mergeCell")) {
        merges.add(merge(xml.attribute("ref")));
      }
    }
    mergesByPart.put(part, merges);
  }

  private void surveyLoadedPart(XmlPart xml, String part) {
    boolean strings = xml.name().equals("sst");
    while (xml.nextElement(0)) {
      if (!strings || xml.name().equals("si")) {
        xml.startPart(grids.place(), strings ? "a cell's text" : "a part of it");
      }
      count(xml);
      uncomputed |=
          xml.name().equals("calcPr") && xml.attribute("fullCalcOnLoad").matches("1|true");
      if (part.equals(SHEET_LIST)) {
        String target = xml.attribute("Target").toLowerCase(Locale.ROOT);
        partsById.put(
            xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
      }
    }
  }

  private void count(XmlPart xml) {
    if (LOADED_ELEMENTS.contains(xml.name())) {
      loadedElements.spend(grids.place(), "the number of its texts, styles and merges", 1);
    }
  }

  private static Merge merge(String range) {
    int colon = range.indexOf(':');
    CellAddress first = new CellAddress(colon < 0 ? range : range.substring(0, colon));
    CellAddress last = new CellAddress(range.substring(colon + 1));
    return new Merge(first.getRow() + 1L, last.getRow() + 1L, first.getColumn(), last.getColumn());
  }
}
