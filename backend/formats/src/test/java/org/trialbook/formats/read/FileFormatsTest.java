package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialbook.formats.container.ContainerFixture.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results in each kind of file, from the bytes to the runs. */
class FileFormatsTest extends ReadingFixture {
  private static final List<String> RUNS = List.of("Héron 1 0.1", "Héron 1 1e-28", "Otter 1 3");

  @ParameterizedTest
  @ValueSource(strings = {"runs.xls", "runs.ods", "runs.npy", "runs.npz"})
  void aTableOfRunsIsReadAloneOrFromAnArchive(String name) throws IOException {
    byte[] archive = zip(Map.of("lab/" + name, Files.readAllBytes(written(name))));

    assertThat(read(written(name)).results()).isEqualTo(RUNS);
    assertThat(read(write("study.zip", archive)).results()).isEqualTo(RUNS);
  }

  @Test
  void aMatFileNamedAsInACompetitionIsItsMatrix() {
    Read read = read(written("Heron_5_10.mat"));

    assertThat(read.cell("Heron", "5", 10)).hasSize(300);
    assertThat(read.runs().get(2).result()).isEqualTo(1);
  }

  @Test
  void aMatFileIsKnownByItsVersionWhateverItsTextSays() throws IOException {
    byte[] file = Files.readAllBytes(written("Heron_5_10.mat"));
    put(file, 0, "MATLAB 7.0");

    assertThat(read(write("Heron_5_10.mat", file)).runs()).hasSize(300);
  }

  @Test
  void whatIsNeverOpenedSaysHowToSaveIt() {
    assertRefused(written("objects.npy"), "objects.npy", "Python objects", "numpy.savez");
    assertRefused(written("octave-v4.mat"), "octave-v4.mat", "-v7");
  }

  @Test
  void latexBesideOtherResultsIsLeftOutWithAWarning() {
    write("runs.csv", Examples.RUNS);
    write("table.tex", "\\begin{tabular}{ll} f & Heron \\\\ F1 & 1 \\\\ F2 & 2 \\end{tabular}");

    assertThat(read(folder).results()).isEqualTo(Examples.RUN_RESULTS);
    assertThat(read(folder).warnings()).contains("table.tex", "read it by itself");
  }

  @Test
  void aTarOfTheOldFormIsUnpacked() throws IOException {
    byte[] tar = oldTar("results/runs.csv", Examples.RUNS.getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(tar);
    }

    for (Path file : List.of(write("old.tar", tar), write("old.tgz", packed.toByteArray()))) {
      assertThat(read(file).results()).isEqualTo(Examples.RUN_RESULTS);
    }
  }

  /** One file as Unix V7 stores it: a name, a size and a checksum, and no "ustar". */
  private static byte[] oldTar(String name, byte[] content) {
    byte[] tar = new byte[10_240];
    put(tar, 0, name);
    put(
        tar,
        100,
        "0000644\0" + "0000000\0".repeat(2) + "%011o\0%011o\0".formatted(content.length, 0));
    put(tar, 148, " ".repeat(8));
    int sum = 0;
    for (int index = 0; index < 512; index++) {
      sum += tar[index];
    }
    put(tar, 148, "%06o\0".formatted(sum));
    System.arraycopy(content, 0, tar, 512, content.length);
    return tar;
  }

  private static void put(byte[] header, int offset, String text) {
    System.arraycopy(text.getBytes(StandardCharsets.US_ASCII), 0, header, offset, text.length());
  }
}
