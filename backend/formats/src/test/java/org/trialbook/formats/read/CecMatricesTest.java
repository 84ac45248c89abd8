package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.container.ContainerFixture;

class CecMatricesTest extends ReadingFixture {
  private static final String MATRIX = Examples.matrix(14, 5);

  @ParameterizedTest
  @CsvSource({
    "L_SHADE-2_5_10.txt, L_SHADE-2, 5, 10", "DE_10_5.txt, DE, 5, 10", "DE_10_30.dat, DE, 10, 30",
    "DE_F30_D10.txt, DE, 30, 10", "DE_D10_S30.csv, DE, 30, 10", "DE/f07_50D.txt, DE, 7, 50",
    "DE_F#5_D#30.dat, DE, 5, 30", "DE-5-D-30.txt, DE, 5, 30", "DE_F5D30.txt, DE, 5, 30",
    "DE_dim_30_f_5.txt, DE, 5, 30", "MOEA-D_5_10.txt, MOEA-D, 5, 10"
  })
  void namesGiveTheAlgorithmAndProblem(
      String name, String algorithm, String function, int dimension) {
    write(name, MATRIX);
    List<RunRecord> runs = read(folder).cell(algorithm, function, dimension);

    assertThat(runs).map(RunRecord::result).containsExactly(0.5, 1.0, 1.5, 2.0, 2.5);
    assertThat(runs.get(0).curve().valueAt(500L * dimension)).isEqualTo(10.5);
  }

  static Stream<String> layouts() {
    String transposed =
        IntStream.range(0, 5)
            .mapToObj(
                run ->
                    MATRIX
                        .lines()
                        .map(line -> line.split(" ")[run])
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    return Stream.of(
        transposed,
        MATRIX.replace(" ", ", ").replace("\n", ",\r\n"),
        MATRIX.replace('.', ','),
        MATRIX.replace('.', ',').replace(' ', ';'),
        "Errors on F5\n1 2 3 4 5\n" + MATRIX,
        "name,Run 1,Run 2,Run 3,Run 4,Run 5\n"
            + MATRIX.replace(' ', ',').replaceAll("(?m)^", "row,"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutsGiveTheSameRuns(String text) {
    List<RunRecord> clean = read(write("DE_5_10.txt", MATRIX)).runs();

    assertThat(read(write("DE_5_10.txt", text)).runs()).hasSize(5).isEqualTo(clean);
  }

  @Test
  void theRowOfCountsGivesTheExactHit() {
    Path file = write("DE_1_10.txt", "9 9\n".repeat(15) + "1e-8 3\n150000 200000\n");
    List<RunRecord> runs = read(file).runs();

    assertThat(runs.get(0).problem().suite()).isEqualTo("cec2022");
    assertThat(runs)
        .map(RunRecord::curve)
        .containsExactly(curve(200, 9, 150_000, 1e-8), curve(200, 9, 200_000, 3));
  }

  @Test
  void aLastRowOfSmallNumbersNeverBecomesTheError() {
    write("DE_1_10.txt", "9 9\n".repeat(10) + "0 3\n".repeat(6) + "11 17\n");
    write("DE_9_10.txt", "400 300\n".repeat(15) + "230 231\n17 17\n");
    Read read = read(folder);

    assertThat(read.results()).containsExactly("DE 1 0", "DE 1 3", "DE 9 230", "DE 9 231");
    // Row 11 stands for 10^(10/5 - 3) of the budget.
    assertThat(read.runs())
        .map(RunRecord::evaluations)
        .containsExactly(20_000L, 200_000L, 200_000L, 200_000L);
    assertThat(read.warnings()).contains("DE_1_10.txt", "checkpoints are taken");
  }

  @Test
  void aSummaryThatIsNamedLikeAMatrixIsLeftOut() {
    write("DE_10_5_10.txt", MATRIX);
    write("Basics_DE_10_10.txt", "1 3 12 5 6 1.5\n2 0 0 0 0 0\n3 0 0 0 0 0\n4 2 11 4 5 1.5\n");

    assertThat(read(folder).findings().algorithms()).containsExactly("DE_10");
    assertThat(read(folder).warnings()).contains("Basics_DE_10_10.txt", "left out");
  }

  @Test
  void aRoundedCopyCountsOnceAndTheExactOneIsRead() throws IOException {
    write("mat/Heron_5_10.mat", Files.readAllBytes(ContainerFixture.written("Heron_5_10.mat")));
    String row =
        IntStream.rangeClosed(1, 300)
            .mapToObj(run -> String.format(Locale.ROOT, "%.2e", run / 3.0))
            .collect(Collectors.joining(" ", "", "\n"));
    write("Heron_5_10.txt", row.repeat(14));

    assertThat(read(folder).results()).hasSize(300).startsWith("Heron 5 0.3333333333333333");
    assertThat(read(folder).warnings()).contains("Heron_5_10.txt", "same results");
  }

  @Test
  void aSuiteInTheNameIsNotOverruledByTheShape() {
    Path file = write("DE_GNBG_F2_D30.txt", "9 9\n".repeat(999) + "1 2\n500000 500000\n");

    assertThat(read(file).runs())
        .map(RunRecord::problem, RunRecord::result, RunRecord::budget)
        .containsExactly(
            tuple(new ProblemKey("gnbg", "2", 1, 30), 1.0, 0L),
            tuple(new ProblemKey("gnbg", "2", 1, 30), 2.0, 0L));
  }

  @Test
  void aFolderOf29FunctionsIsRenumbered() {
    IntStream.of(1, 2, 29)
        .forEach(function -> write("DE_" + function + "_10.txt", Examples.matrix(14, 1)));
    write("results_stat_10.txt", "1 2 3 4 5.5\n6 7 8 9 1.5\n");

    assertThat(read(folder).results()).containsExactly("DE 1 0.5", "DE 3 0.5", "DE 30 0.5");
    assertThat(read(folder).warnings()).contains("results_stat_10.txt");
    assertThat(read(folder, "numbering=official").results())
        .containsExactly("DE 1 0.5", "DE 2 0.5", "DE 29 0.5");
  }

  @Test
  void variantsOf2021AreProblemsOfTheirOwn() {
    write("DE_(111)_2_10.txt", Examples.matrix(16, 1));
    write("DE_(010)_2_10.txt", Examples.matrix(16, 1));

    assertThat(read(folder).runs())
        .map(RunRecord::problem)
        .containsExactly(
            new ProblemKey("cec2021", "F2 (010)", 1, 10), new ProblemKey("cec2021", "2", 1, 10));
  }

  @Test
  void brokenMatricesAreRefused() {
    assertRefused(write("a/DE_1_10.txt", MATRIX.replace(" 2.5\n", "\n")), "line 14", "4 cells");
    assertRefused(write("b/errors.txt", MATRIX), "does not give the function");
    write("c/DE_1_10.txt", MATRIX);
    assertRefused(
        write("c/DE_3_10.txt", Examples.matrix(13, 5)).getParent(),
        "DE_3_10.txt",
        "13 checkpoints");
  }
}
