package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trialbook.formats.read.Examples.bytes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.BadInputException;

class ArchivesTest extends ReadingFixture {
  private static final byte[] RUNS = bytes(Examples.RUNS);

  @Test
  void archivesWithinArchivesAreSearchedAndClutterIsSkipped() throws IOException {
    byte[] archive =
        zip(
            Map.of(
                "a/b/inner.tgz",
                Examples.tgz("./x/runs.csv", RUNS),
                "__MACOSX/a/runs.csv",
                RUNS,
                "a/.DS_Store",
                RUNS));
    Read read = read(write("study.zip", archive));

    assertThat(read.results()).isEqualTo(Examples.RUN_RESULTS);
    assertThat(read.findings().name()).isEqualTo("study");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void anArchiveBesideItsUnpackedFolderIsNotReadTwice() throws IOException {
    write("study.zip", zip(Map.of("runs.csv", RUNS)));
    write("study/runs.csv", RUNS);
    write("notes.txt", "First, a remark\n\"Never closed, sadly\n");

    assertThat(read(folder).results()).isEqualTo(Examples.RUN_RESULTS);
    assertThat(read(folder).warnings()).contains("study.zip", "notes.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out.csv", "a/../../out.csv", "..\\out.csv", "/out.csv"})
  void anEntryCannotLeaveItsFolder(String name) throws IOException {
    assertRefused(write("in.zip", zip(Map.of(name, RUNS))), "in.zip", "leads out");
    assertRefused(write("in.tgz", Examples.tgz(name, RUNS)), "in.tgz", "leads out");
  }

  @Test
  void eachLimitIsRefusedByName() throws IOException {
    byte[] large = new byte[100_000];
    Path zip = write("in/deep.zip", zip(Map.of("a/b/c/runs.csv", RUNS, "zeros", large)));
    Path tgz = write("zeros.tgz", Examples.tgz("zeros", large));

    assertOver(zip, new ReadLimits(100, 1 << 20, 10, 10), "upload limit of 100 bytes");
    assertOver(zip, new ReadLimits(1 << 20, 5_000, 10, 10), "unpacked size limit of 5000 bytes");
    assertOver(tgz, new ReadLimits(1 << 20, 5_000, 10, 10), "unpacked size limit");
    assertOver(zip.getParent(), new ReadLimits(1 << 20, 1 << 20, 2, 10), "limit of 2 entries");
    assertOver(zip, new ReadLimits(1 << 20, 1 << 20, 10, 2), "nesting limit of 2");
  }

  @Test
  void deepJsonAndEndlessLinesAreRefused() {
    assertRefused(write("f.json", "{\"function_id\": " + "[".repeat(101)), "f.json", "nesting");
    assertRefused(write("long.csv", Examples.RUNS + "x".repeat(4_100_000)), "line 5", "4 MB");
  }

  @Test
  void whatIsNoResultFileSaysWhatItIs() {
    assertRefused(folder.resolve("absent.csv"), "no file or folder");
    assertRefused(write("empty.csv", ""), "empty.csv", "empty");
    assertRefused(write("paper.pdf", "%PDF-1.7"), "paste its table");
    assertRefused(
        write("old.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1")), "old.xls", "damaged");
  }

  @Test
  void theConsumersOwnFailurePassesUnchanged() throws IOException {
    Path file =
        write(
            "runs.xlsx",
            Examples.workbook(book -> Examples.fill(book.newWorksheet("A"), Examples.RUNS)));
    IllegalStateException failure = new IllegalStateException("storage is full");
    Consumer<ImportedRun> failing =
        run -> {
          throw failure;
        };

    assertThatThrownBy(
            () ->
                new ResultFiles(NO_SUITES, ReadLimits.DEFAULT)
                    .read(file, ReadOptions.NONE, failing))
        .isSameAs(failure);
  }

  private static void assertOver(Path path, ReadLimits limits, String limit) {
    assertThatThrownBy(() -> new ResultFiles(NO_SUITES, limits).load(path, ReadOptions.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(limit);
  }
}
