package org.trialbook.formats.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.formats.container.GridCollector.Contents;
import org.trialbook.formats.container.array.Mat5Variables;
import org.trialbook.formats.container.array.Mat73Variables;
import org.trialbook.formats.container.array.NumpyVariables;

/** Files of Octave, SciPy, hdf5storage and NumPy. */
class ArraysTest extends ContainerFixture {
  private static final String MATRIX = "1.5|2|3 / 4e-300|NaN|Infinity";

  @ParameterizedTest
  @ValueSource(strings = {"octave-v6.mat", "octave-v7.mat", "scipy.mat", "v73.mat"})
  void everyVersionOfAWorkspaceGivesTheSameGrids(String file) {
    Contents workspace =
        read(written(file), file.equals("v73.mat") ? Mat73Variables::read : Mat5Variables::read);

    assertThat(grids(workspace))
        .containsOnly(
            entry("matrix", MATRIX),
            entry("cube(:,:,1)", "0|2|4 / 6|8|10"),
            entry("cube(:,:,2)", "1|3|5 / 7|9|11"),
            entry("sheet", "function|Heron / F1|0.25 / F2"),
            entry("nested{1}", "1|2 / 3|4"),
            entry("nested{2}", "5|6 / 7|8"),
            entry("columns", "Otter|Heron / 1|3 / 2|4"),
            entry("records", "name|errors_1|errors_2 / Heron|1|2 / Otter|3|4"));
    assertThat(leftOut(workspace))
        .containsExactlyInAnyOrder(
            "file, variable wave: it holds complex numbers.",
            "file: the single values 'D' form no table.");
  }

  @Test
  void aCompressedArrayOfVersion73KeepsItsOrientation() {
    var rows = read(written("Heron_5_10.mat"), Mat73Variables::read).grids().get(0).head(20);

    assertThat(rows).hasSize(14);
    assertThat(rows.get(0).cells()).hasSize(300).endsWith("1400");
    assertThat(rows.get(13).cells()).startsWith("0.3333333333333333").endsWith("100");
  }

  @Test
  void aMatFileWithAWrongChecksumOrACutTagIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(written("scipy.mat"));
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, 128 + 4));
    whole[whole.length - 1] ^= 1;
    Path flipped = Files.write(folder.resolve("flipped"), whole);

    assertThatThrownBy(() -> read(cut, Mat5Variables::read)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(flipped, Mat5Variables::read)).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix.npy", "fortran.npy"})
  void neitherTheOrderOfElementsNorOfBytesMatters(String file) {
    assertThat(grids(read(written(file), NumpyVariables::readNpy))).containsOnly(entry("", MATRIX));
  }

  @Test
  void recordsAndEquallyLongVectorsAreTables() {
    String table = "algorithm|function|error / Héron|1|0.1 / Héron|1|1e-28 / Otter|1|3";

    assertThat(grids(read(written("runs.npy"), NumpyVariables::readNpy))).containsValue(table);
    assertThat(grids(read(written("runs.npz"), NumpyVariables::readNpz))).containsValue(table);
  }

  @Test
  void eachArrayOfAnNpzIsReadInItsOwnType() {
    Contents arrays = read(written("arrays.npz"), NumpyVariables::readNpz);

    assertThat(grids(arrays))
        .containsOnly(
            entry("cube[0]", "0|1 / 2|3 / 4|5"),
            entry("cube[1]", "6|7 / 8|9 / 10|11"),
            entry("half", "0.5 / -5.9604644775390625e-8 / 65504"),
            entry("single", "0.25|-3"),
            entry("seeds", "18446744073709551615 / 7"),
            entry("small", "-128 / 127"));
    assertThat(leftOut(arrays)).singleElement().asString().contains("settings", "Python objects");
  }

  @Test
  void arraysSavedOneAfterAnotherAreNotCutToTheFirst() throws IOException {
    byte[] array = Files.readAllBytes(written("matrix.npy"));
    Path twice = Files.write(folder.resolve("twice"), array);
    Files.write(twice, array, StandardOpenOption.APPEND);

    assertThatThrownBy(() -> read(twice, NumpyVariables::readNpy)).hasMessageContaining("savez");
  }
}
