package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable.Entry;
import org.trialbook.analysis.stats.Verdict;

class WideTablesTest extends ReadingFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        Examples.WIDE,
        "\"\",\"DE\",\"PSO\"\n\"f01\",0.5,2\n\"f02\",3,4.25\n",
        "Mean errors\n\nProblem;DE;PSO\n1;0,5;2\n2;3;4,25\nAverage;1,75;3,1\n",
        "algorithm,F1,F2\nDE,0.5,3\nPSO,2,4.25\n",
        ",F1,F2\nDE,0.5,3\nPSO,2,4.25\n",
        "\"DE\" \"PSO\"\n\"F1\" 0.5 2\n\"F2\" 3 4.25\n",
        ",function,DE,PSO\n0,F1,0.5,2\n1,F2,3,4.25\n",
        ",,,\n,function,DE,PSO\n,F1,0.5,2\n,F2,3,4.25\n",
        "function,name,DE,PSO,Average\nF1,Sphere,0.5,2,1\nF2,Ackley,3,4.25,3\n",
        "DE,PSO\n0.5,2\n3,4.25\n",
        "function,Optimum,DE,PSO\nF1,0,0.5,2\nF2,0,3,4.25\n+,,1,0\n-,,0,1\n≈,,1,1\n",
        "<b>,F1,F2\nDE,0.5,3\nPSO,2,4.25\n"
      })
  void layoutsGiveTheSameResults(String text) {
    assertThat(readText(text).results())
        .containsExactlyInAnyOrder("DE 1 0.5", "PSO 1 2", "DE 2 3", "PSO 2 4.25");
  }

  @Test
  void severalKeyColumnsAreProposed() {
    String text = "Size,Radius,A,B\n10,0.1,1,5\n10,0.1,1,6\n10,0.2,2,7\n10,0.2,2,8\n";

    assertThat(readText(text).proposals()).contains("key-columns=Size,Radius");
    assertThat(readText(text).cell("B", "Size=10, Radius=0.2", 0))
        .map(RunRecord::result)
        .containsExactly(7.0, 8.0);
    assertThat(readText(text, "key-columns=Size").findings().algorithms())
        .containsExactly("Radius", "A", "B");
  }

  @Test
  void theHeadingDIsTheDimensionOnlyBeforeTheResults() {
    assertThat(readText("problem,C,D\np,1,2\n").results()).containsExactly("C p 1", "D p 2");
    assertThat(readText("problem,D,C\np,30,2\n").cell("C", "p", 30)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"-449.5, false", "'−449,5', false", "-1e-13, true", "0, true"})
  void aClearlyNegativeResultShowsThatAllAreObjectiveValues(String result, boolean isError) {
    Read read = readText("function;DE;PSO\nF1;120;130\nF2;" + result + ";3\nTotal;-1;-1\n");

    assertThat(read.runs()).hasSize(4).allMatch(run -> run.isError() == isError);
  }

  @Test
  void columnsMayBeRuns() {
    Read read = read(write("DE_D30.csv", "function,Run 1,Run 2\nF1,3,4\n"));

    assertThat(read.cell("DE", "1", 30)).map(RunRecord::result).containsExactly(3.0, 4.0);
  }

  @Test
  void sheetsMayBeDimensions() throws IOException {
    byte[] workbook =
        Examples.workbook(
            book -> {
              Examples.fill(book.newWorksheet("D10"), Examples.WIDE);
              Examples.fill(book.newWorksheet("30D"), Examples.WIDE.replace("0.5", "1.234"));
            });
    Read read = read(write("both.xlsx", workbook));

    assertThat(read.cell("DE", "1", 10)).map(RunRecord::result).containsExactly(0.5);
    assertThat(read.cell("DE", "1", 30)).map(RunRecord::result).containsExactly(1.234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function,DE mean,DE std,PSO_mean,PSO_std\nF1,1.50,0.1,2.50,0.2\n",
        ",DE,,PSO,\nfunction,Mean,Std,Mean,Std\nF1,1.50,0.1,2.50,0.2\n",
        "function,,DE,PSO\nF1,Mean,1.50,2.50\n,Std,0.1,0.2\n,Best,1,2\n",
        "algorithm,function,mean,std,best\nDE,F1,1.50,0.1,1\nPSO,F1,2.50,0.2,2\n",
        "function;DE;PSO\nF1;1,50 ± 0,1;2,50 ± 0,2\n",
        "Function DE PSO\nF1 1,50 (0,1) 2,50 (0,2)\n"
      })
  void deviationsAreNeverTakenForAlgorithms(String text) {
    Read read = readText(text);

    assertThat(read.runs()).isEmpty();
    assertThat(read.table().entries())
        .map(
            entry ->
                String.join(
                    " ", entry.algorithm(), entry.function(), entry.mean(), entry.deviation()))
        .containsExactly("DE 1 1.50 0.1", "PSO 1 2.50 0.2");
  }

  @Test
  void aPastedTableKeepsItsDigitsAndMarks() {
    Read read =
        read(
            write("paper.txt", Examples.PASTED),
            "suite=cec2005",
            "dimension=30",
            "runs=25",
            "budget=3e5");

    assertThat(read.table().reference()).isEqualTo("Ours");
    assertThat(read.table().entries().get(1))
        .isEqualTo(
            new Entry(
                "CoDE",
                "cec2005",
                "1",
                30,
                300_000,
                25,
                true,
                "5.78E+04",
                "1.40E+05",
                Verdict.WORSE,
                ""));
    assertThat(read.table().entries())
        .map(Entry::mark)
        .containsExactly(Verdict.BETTER, Verdict.WORSE, null, Verdict.SAME, Verdict.WORSE, null);
    assertThat(read.warnings()).contains("lost its E");
  }

  @Test
  void theSenseOfPlusFollowsTheMeansUnlessItIsSet() {
    Path file = write("paper.txt", "f1 9.0e-001 (1.0e-001)+ −2.0e-001 (1.0e-002)\n");

    assertThat(read(file).proposals()).contains("plus=worse", "columns=Column 1,Column 2");
    assertThat(read(file).table().entries())
        .map(Entry::mean)
        .containsExactly("9.0E-001", "-2.0E-001");
    assertThat(read(file).table().entries().get(0).mark()).isEqualTo(Verdict.WORSE);
    assertThat(read(file).table().entries()).noneMatch(Entry::isError);
    assertThat(read(file, "plus=better").table().entries().get(0).mark()).isEqualTo(Verdict.BETTER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F1 1.0 ± 0.1 2.0 ± 0.2~F2 1.0 ± 0.1 | line 2 | has 2 algorithms
          F1 1.0 ± 0.1 2.0 ± 0.2~F2 1.0 ± 0.1 7.5 2.0 ± 0.2 | line 2 | 7.5
          F1 1.0 ± 0.1 2.0 ± 0.2~F2 1.0 2.0 | line 2 | no figures
          function,DE,DE~F1,1,2 | line 1 | same heading
          function,DE,PSO~F1,1,2~F2,1 | line 3 | fewer cells
          function,DE,PSO~F1,1,75% | line 2 | not a number
          """)
  void brokenTablesAreRefused(String lines, String line, String cause) {
    assertRefused(write("table.txt", lines.replace('~', '\n')), line, cause);
  }
}
