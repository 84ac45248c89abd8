package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trialbook.formats.container.ContainerFixture.written;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sinks;

/** Small files that unfold to much. Each is refused with the setting that it passes. */
class LimitsTest extends ReadingFixture {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String STRINGS = "xl/sharedStrings.xml";
  private static final int MEGABYTE = 1 << 20;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          an inline cell → 180 → <row r="1"><c r="A1" t="inlineStr"><is><t>@</t></is></c></row>
          an attribute   →   5 → <row r="1" spans="@"/>
          a comment      →   5 → <!-- @ -->
          a formula      →   5 → <row r="1"><c r="A1"><f><![CDATA[@]]></f></c></row>
          """)
  void noPartOfASheetMayBeLongerThanALine(String what, int megabytes, String row)
      throws IOException {
    String sheet = "<worksheet><sheetData>" + row + "</sheetData></worksheet>";

    assertOver(changed("merged.xlsx", SHEET, sheet, "x".repeat(MEGABYTE), megabytes), "line-bytes");
  }

  @Test
  void aWorkbooksSharedStringsAreLimitedInLengthSizeAndNumber() throws IOException {
    String one = "<sst><si><t>@</t></si></sst>";
    String large = "<si><t>" + "x".repeat(MEGABYTE) + "</t></si>";

    assertOver(changed("merged.xlsx", STRINGS, one, "x".repeat(MEGABYTE), 5), "line-bytes");
    assertOver(changed("merged.xlsx", STRINGS, "<sst>@</sst>", large, 65), "text-bytes");
    assertOver(
        changed("merged.xlsx", STRINGS, "<sst>@</sst>", "<si/>".repeat(1000), 4001), "cells");
  }

  @Test
  void aSheetMayNotNestDeeplyOrSpreadItsCellsFar() throws IOException {
    String sheet = "<worksheet><sheetData>@</sheetData></worksheet>";
    String farCell = "<row r=\"1\"><c r=\"XFD1\"><v>1</v></c></row>";

    assertOver(changed("merged.xlsx", SHEET, sheet, "<a>", 101), "nesting");
    assertOver(changed("merged.xlsx", SHEET, sheet, farCell, 300), "cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          cells      → number-rows-repeated="1000000" → number-columns-repeated="1000" → 1
          cells      → number-rows-repeated="9999999999" → a="" → 1
          cells      → a="" → number-columns-repeated="2000000000" → 1
          line-bytes → a="" → a="" → <s c="2000000000"/>
          line-bytes → a="" → a="" → @@@@@
          line-bytes → a="" → number-columns-repeated="1000" → @
          text-bytes → number-rows-repeated="1000" → a="" → @
          """)
  void whatAnOdsFileRepeatsCounts(String setting, String row, String cell, String text)
      throws IOException {
    String content =
        "<document><table name=\"A\"><table-row %s><table-cell %s><p>%s</p></table-cell>"
                .formatted(row, cell, text)
            + "</table-row></table></document>";

    assertOver(changed("runs.ods", "content.xml", content, "x".repeat(MEGABYTE), 1), setting);
  }

  @Test
  void aDeclaredSizeIsRefusedBeforeItsMemoryIsTaken() throws IOException {
    assertOver(npy("{'descr': '<f8', 'fortran_order': False, 'shape': (99999, 99999)}"), "cells");
    assertOver(npy("{'descr': '<U9999999', 'fortran_order': False, 'shape': (9,)}"), "text-bytes");
    assertOver(written("declared.mat"), "cells");
    // In a file of version 5: the size of the extents, a cell array's rows, the size of the data.
    assertOver(mat5(Mat5.newMatrix(2, 2), 156), "line-bytes");
    assertOver(mat5(Mat5.newCell(2, 1), 160), "cells");
    assertOver(mat5(Mat5.newMatrix(2, 2), 180), "cells");
  }

  @Test
  void cellsMayNotNestDeeplyOrInACircle() throws IOException {
    Array nested = Mat5.newScalar(1);
    for (int depth = 0; depth < 101; depth++) {
      nested = Mat5.newCell(1, 1).set(0, nested);
    }

    assertOver(mat5(nested, 0), "nesting");
    assertOver(written("circle.mat"), "nesting");
  }

  @Test
  void theNameOfATarEntryMayNotBeLongerThanALine() throws IOException {
    Path file = folder.resolve("long.tgz");
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
      TarArchiveEntry name = new TarArchiveEntry("name", TarArchiveEntry.LF_GNUTYPE_LONGNAME);
      name.setSize(5 * MEGABYTE);
      tar.putArchiveEntry(name);
      tar.write("x".repeat(5 * MEGABYTE).getBytes(StandardCharsets.US_ASCII));
      tar.closeArchiveEntry();
    }

    assertOver(file, "line-bytes");
  }

  @ParameterizedTest
  @CsvSource({"runs.xls", "runs.npz", "Heron_5_10.mat"})
  void theSettingThatARefusalNamesChangesTheLimit(String name) {
    Map<String, String> settings = Map.of("trialbook.limits.cells", "8");
    ReadLimits few = ReadLimits.of(setting -> Optional.ofNullable(settings.get(setting)));

    assertThatThrownBy(() -> new ResultFiles(NO_SUITES, few).load(written(name), ReadOptions.NONE))
        .hasMessageContainingAll(name, "limit of 8 cells", "trialbook.limits.cells");
    assertThat(read(written(name)).runs()).isNotEmpty();
  }

  private static void assertOver(Path file, String setting) {
    assertRefused(file, file.getFileName().toString(), "trialbook.limits." + setting);
  }

  /** A workbook with one part replaced by a text, whose every @ is a filling so many times. */
  private Path changed(String name, String part, String text, String filling, int times)
      throws IOException {
    Path file = folder.resolve(name);
    try (ZipFile source = new ZipFile(written(name).toFile());
        ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : source.stream().toList()) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        if (entry.getName().equals(part)) {
          writeFilled(zip, text, filling.getBytes(StandardCharsets.UTF_8), times);
        } else {
          source.getInputStream(entry).transferTo(zip);
        }
      }
    }
    return file;
  }

  private static void writeFilled(OutputStream target, String text, byte[] filling, int times)
      throws IOException {
    String[] pieces = text.split("@", -1);
    for (int index = 0; index < pieces.length; index++) {
      for (int time = 0; index > 0 && time < times; time++) {
        target.write(filling);
      }
      target.write(pieces[index].getBytes(StandardCharsets.UTF_8));
    }
  }

  private Path npy(String header) {
    String file = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header;
    return write("array.npy", file.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** An uncompressed file whose number at an offset, unless that is 0, is two billion. */
  private Path mat5(Array value, int offset) throws IOException {
    var variables = Mat5.newMatFile().addArray("x", value);
    ByteBuffer bytes = ByteBuffer.allocate(MEGABYTE).order(ByteOrder.nativeOrder());
    try (var sink = Sinks.wrap(bytes)) {
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(variables);
    }
    if (offset > 0) {
      bytes.putInt(offset, 2_000_000_000);
    }
    return write("array.mat", Arrays.copyOf(bytes.array(), bytes.position()));
  }
}
