package org.trialbook.formats.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What a zip file is: an archive of other files, or one document. */
enum ZipKind {
  ARCHIVE,
  XLSX,
  ODS,
  NPZ;

  private static final String ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

  /** Only its name tells NumPy's NPZ from a zip of NPY files. */
  static ZipKind of(InputFile file, ZipFile zip) throws IOException {
    if (zip.getEntry("xl/workbook.xml") != null) {
      return XLSX;
    }
    if (statesType(zip)) {
      return ODS;
    }
    return FileNames.hasExtension(file.name(), "npz") ? NPZ : ARCHIVE;
  }

  private static boolean statesType(ZipFile zip) throws IOException {
    ZipArchiveEntry type = zip.getEntry("mimetype");
    if (type == null) {
      return false;
    }
    try (InputStream bytes = zip.getInputStream(type)) {
      return new String(bytes.readNBytes(ODS_TYPE.length()), StandardCharsets.US_ASCII)
          .equals(ODS_TYPE);
    }
  }
}
