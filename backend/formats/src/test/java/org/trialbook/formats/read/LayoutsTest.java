package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.formats.read.layout.LayoutFile;
import org.trialbook.formats.read.layout.UnclearLayoutException;
import org.trialbook.formats.read.preview.Part;
import org.trialbook.formats.read.preview.TablePreview;
import org.trialbook.formats.read.preview.Use;

class LayoutsTest extends LayoutFixture {
  private static final String SWEEP =
      "algorithm,function,CR,error\nDE,1,0.1,3\nDE,1,0.1,4\nDE,1,0.9,5\nDE,1,0.9,6\n";
  private static final String UNKNOWN_NAMES = ",Heron,Otter\nBasin,1,2\nDune,3,4\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,D=10,,,,D=30,,,~,Heron,,Otter,,Heron,,Otter,~Function,Mean,Std,Mean,Std,Mean,Std,Mean,Std~F1,1,0.1,2,0.2,3,0.3,4,0.4~Rank,1,,2,,1,,2, | Heron 1 D10 = 1 ± 0.1; Otter 1 D10 = 2 ± 0.2; Heron 1 D30 = 3 ± 0.3; Otter 1 D30 = 4 ± 0.4
          ,,error,error,time,time~,,mean,std,mean,std~algorithm,function,,,,~Heron,F1,1.5,0.1,9,1~Otter,F1,2.5,0.2,8,1 | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          Mean,Heron,Otter~F1,1.5,2.5~~Std,Heron,Otter~F1,0.1,0.2 | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          Heron,,,,Otter,,~Function,Mean,Std,,Function,Mean,Std~F1,1.5,0.1,,F1,2.5,0.2 | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          Function,Best,Mean,Std~Heron~F1,1,1.5,0.1~Otter~F1,2,2.5,0.2 | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          Function,Heron mean,Heron std,Otter mean,Otter std,~F1,1.5,0.1,2.5,0.2,- | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          Fonksiyon,Algoritma,Ortalama,Standart Sapma~F1,Heron,1.5,0.1~F1,Otter,2.5,0.2 | Heron 1 = 1.5 ± 0.1; Otter 1 = 2.5 ± 0.2
          D = 10~Function,Heron~F1,1.5~~D = 30~Function,Heron~F1,2.5 | Heron 1 D10 = 1.5 x1; Heron 1 D30 = 2.5 x1
          Dimension,30~Function,Name,Optimum,Mean,Std,Time~,,,(error),(error),(s)~F1,Bowl,100,1.5,0.1,3 | results 1 D30 = 1.5 ± 0.1
          Function,1,2,3,Mean,Std~F1,1.5,2.5,0.5,1.5,1~F2,3.5,4.5,2.5,3.5,1 | results 1 = 1.5 x3; results 2 = 3.5 x3
          ,F1,F2~count,30,30~mean,1.5,2.5~std,0.1,0.2~min,1,2~25%,1.2,2.2~50%,1.5,2.5~75%,1.7,2.7~max,2,3 | results 1 = 1.5 ± 0.1; results 2 = 2.5 ± 0.2
          algorithm,function,Iter3,Iter2,Iter1~DE,F1,1,5,9~DE,F1,2,6,8 | DE 1 = 1.5 x2
          ,,error~DE,F1,1.5~PSO,F1,2.5 | DE 1 = 1.5 x1; PSO 1 = 2.5 x1
          Algorithm,DE,PSO~F1,**1.5**,2.5 | DE 1 = 1.5 x1; PSO 1 = 2.5 x1
          DE,F1,1,0.5~DE,F1,2,0.7~PSO,F1,1,2.5~PSO,F1,2,1.7 | DE 1 = 0.6 x2; PSO 1 = 2.1 x2
          algorithm,function,run,generation,best,mean~DE,1,1,0,9,20~DE,1,2,0,8,20~DE,1,1,1,5,10~DE,1,2,1,4,10 | DE 1 = 4.5 x2
          algorithm,function,run,metric,value~DE,F1,1,time,30~DE,F1,1,error,1.5 | DE 1 = 1.5 x1
          """)
  void tablesAreRecognised(String lines, String cells) {
    assertThat(cells(readText(lines.replace('~', '\n')))).containsExactlyInAnyOrder(listed(cells));
  }

  @Test
  void anUntidyFileAmongGoodOnesIsLeftOutWithAWarning() {
    Read read =
        read(
            writeFiles(
                """
        --- Heron/D10/F1.txt
        1.5 0.5 2.5
        --- Otter/D10/F1.txt
        4.5 0.5 2.5
        --- notes.txt
        Ran on 3 machines in 2020.
        --- time.csv
        Function,Heron,Otter
        F1,3,4
        """));

    assertThat(cells(read)).containsExactly("Heron 1 D10 = 1.5 x3", "Otter 1 D10 = 2.5 x3");
    assertThat(read.warnings()).contains("notes.txt: left out", "time.csv: left out");
  }

  @Test
  void oneColumnMayHaveDecimalCommas() {
    assertThat(cells(read(write("DE_F1.csv", "Best fitness\n1,5\n2,5\n"))))
        .containsExactly("DE 1 = 2 x2");
  }

  @Test
  void twoBareColumnsAreStepsAndResults() {
    write("Heron/F1.txt", "100 9.5\n200 5.5\n300 2.5\n400 1.5\n");
    write("Otter/F1.txt", "100 9.5\n200 6.5\n300 5.5\n400 4.5\n");

    assertThat(cells(read(folder))).containsExactly("Heron 1 = 1.5 x1", "Otter 1 = 4.5 x1");
  }

  @Test
  void copiesCountOnceAndFurtherRunsArePooled() {
    String runs = "algorithm,function,error\nDE,1,0\nDE,1,0\n";
    write("a.csv", runs);
    write("a.txt", runs.replace(',', ' '));
    write("b.csv", runs);

    assertThat(cells(read(folder))).containsExactly("DE 1 = 0 x4");
    assertThat(read(folder).warnings()).contains("a.txt: it repeats", "all are pooled");
    assertThat(cells(read(folder, "ignore-tables=b"))).containsExactly("DE 1 = 0 x2");
  }

  @Test
  void anUnexplainedSettingIsRefusedWithTheFlagsOfEachReading() {
    UnclearLayoutException refusal =
        catchThrowableOfType(UnclearLayoutException.class, () -> readText(SWEEP));

    assertThat(refusal)
        .hasMessageContainingAll("more than one way", "--variant-columns CR", "--key-columns CR");
    assertThat(cells(readText(SWEEP, "variant-columns=CR")))
        .containsExactly("DE (CR=0.1) 1 = 3.5 x2", "DE (CR=0.9) 1 = 5.5 x2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Function,Algorithm,Best,Worst,Median~F1,Heron,1,3,2 | --value-column Best
          func,foo,bar,time~1,1.5,2.5,3~2,3.5,4.5,3 | --value-column bar
          Function,Heron,Otter~F1,1.5,2.5~,0.1,0.2~F2,3.5,4.5~,0.3,0.4 | --statistic-from rows
          Function,Best,Mean,Worst~F1,5,2,9~F2,7,3,9 | do not lie between
          Function,Metric,GWO,PSO~F1,Best,1,2~F1,Foo,1.5,2.5~F1,Std,0.1,0.2 | no means
          Comparison,W,T,L~ABC vs DE,6,2,2~ABC vs GA,3,6,1 | pairs of algorithms
          """)
  void whatIsUnclearIsRefused(String lines, String advice) {
    assertRefused(write("results.csv", lines.replace('~', '\n')), advice);
  }

  @Test
  void aReadingByHabitAloneIsWarnedOf() {
    assertThat(readText(UNKNOWN_NAMES).warnings())
        .contains("--algorithm-from column:1 --function-from header");
    assertThat(readText("function,Foo,Bar\n1,2,1\n2,30,4\n3,9,2\n4,5,1\n").warnings())
        .contains("keep their order");
  }

  @Test
  void theUserSaysWhetherResultsAreErrors() {
    assertThat(readText(Examples.WIDE).runs()).allMatch(RunRecord::isError);
    assertThat(readText(Examples.WIDE, "values=objective").runs()).noneMatch(RunRecord::isError);
    assertThat(readText("algorithm,function,fitness\nDE,1,2\n", "values=errors").runs())
        .allMatch(RunRecord::isError);
    assertThat(readText("function,mean,std\n1,2,1\n", "values=objective").table().entries())
        .noneMatch(entry -> entry.isError());
  }

  @Test
  void aLayoutFileGivesItsOptionsBackAndNamesAWrongLine() {
    Map<String, String> layout = Map.of("algorithm-from", "file:2", "value-column", "f(x): best");

    assertThat(LayoutFile.parse("my.layout", LayoutFile.format(layout)).toParameters())
        .isEqualTo(layout);
    assertThatThrownBy(() -> LayoutFile.parse("my.layout", "# mine\r\nalgoritm-from: file\r\n"))
        .hasMessageContainingAll("my.layout, line 2", "algorithm-from");
  }

  @Test
  void changingAPartsUseInThePreviewGivesAnotherLayout() {
    Path file = write("results.csv", UNKNOWN_NAMES);
    ResultFiles files = new ResultFiles(NO_SUITES, ReadLimits.DEFAULT);
    TablePreview table = files.preview(file, ReadOptions.NONE).tables().get(0);
    Part first =
        table.parts().stream().filter(part -> part.column() == 0).findFirst().orElseThrow();

    ReadOptions changed = table.with(ReadOptions.NONE, first, Use.ALGORITHM);

    assertThat(table.rows()).containsExactly(List.of("Basin", "1", "2"), List.of("Dune", "3", "4"));
    assertThat(first.uses()).containsExactly(Use.FUNCTION);
    assertThat(files.load(file, changed).findings().algorithms()).containsExactly("Basin", "Dune");
  }
}
