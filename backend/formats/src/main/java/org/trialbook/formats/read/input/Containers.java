package org.trialbook.formats.read.input;

import java.io.IOException;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.trialbook.formats.container.GridCollector.Reader;
import org.trialbook.formats.container.array.Mat5Variables;
import org.trialbook.formats.container.array.Mat73Variables;
import org.trialbook.formats.container.array.NumpyVariables;
import org.trialbook.formats.container.latex.LatexTables;
import org.trialbook.formats.container.workbook.OdsReader;
import org.trialbook.formats.container.workbook.XlsReader;
import org.trialbook.formats.container.workbook.XlsxReader;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.Reading;

/** Chooses the reader for a file that holds grids and is no plain text table. */
final class Containers {
  private static final int START_LENGTH = 8_192;

  private Containers() {}

  static Optional<Reader> readerOf(InputFile file, Reading reading) throws IOException {
    return switch (FileKind.of(file)) {
      case ZIP, EMPTY_ZIP -> Optional.of(zipReader(file));
      case OLD_OFFICE -> Optional.of(XlsReader::read);
      case MAT_5 -> Optional.of(Mat5Variables::read);
      case MAT_73 -> Optional.of(Mat73Variables::read);
      case NPY -> Optional.of(NumpyVariables::readNpy);
      case PDF -> Optional.of(refusing("it is a PDF; paste its table into a text file."));
      default -> textReader(file, reading);
    };
  }

  private static Reader zipReader(InputFile file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file.path()).get()) {
      return switch (ZipKind.of(file, zip)) {
        case ODS -> OdsReader::read;
        case NPZ -> NumpyVariables::readNpz;
        case XLSX, ARCHIVE -> XlsxReader::read;
      };
    }
  }

  private static Optional<Reader> textReader(InputFile file, Reading reading) {
    if (FileNames.hasExtension(file.name(), "csv", "tsv", "dat", "tdat", "info", "json")) {
      return Optional.empty();
    }
    TextFile text = file.text(reading);
    String start = text.start(START_LENGTH);
    if (FileNames.hasExtension(file.name(), "tex") || LatexTables.isLatex(start)) {
      reading.noteEncoding(text);
      return Optional.of((path, grids) -> LatexTables.read(text, grids));
    }
    if (FileNames.hasExtension(file.name(), "mat") && start.contains("\0")) {
      return Optional.of(refusing("it is no MAT file of the versions 5 to 7.3; save it with -v7."));
    }
    return Optional.empty();
  }

  private static Reader refusing(String reason) {
    return (path, grids) -> grids.leaveOut(grids.place(), reason);
  }
}
