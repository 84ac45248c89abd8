package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunStatus;

class LongTablesTest extends ReadingFixture {
  @Test
  void threeColumnsAreEnough() {
    Read read = readText("value,function,algorithm\n-3,Sphere,DE\n-3,Sphere,DE\n");

    assertThat(read.runs()).map(RunRecord::repetition).containsExactly(1, 2);
    assertThat(read.runs()).noneMatch(RunRecord::isError);
    assertThat(read.proposals())
        .containsExactly("direction=minimize", "suite=", "dimension=", "budget=");
  }

  @Test
  void optionsFillInWhatTheTableLacks() {
    RunRecord run =
        read(
                write("mine.csv", "function,run,loss\nf3,0,2\n"),
                "suite=CEC 2017",
                "dimension=30",
                "budget=10000*D",
                "value-column=loss",
                "direction=maximise")
            .runs()
            .get(0);

    assertThat(run.algorithm()).isEqualTo("mine");
    assertThat(run.problem()).isEqualTo(new ProblemKey("cec2017", "3", 1, 30));
    assertThat(run.budget()).isEqualTo(300_000);
    assertThat(run.repetition()).isEqualTo(1);
  }

  @Test
  void aRunWithoutAResultIsKeptAsFailed() {
    Read read = readText("algorithm,function,error\nDE,1,NA\nDE,1,NaN\nDE,1,-Inf\n");

    assertThat(read.runs())
        .map(RunRecord::status)
        .containsExactly(RunStatus.FAILED, RunStatus.FINISHED, RunStatus.FINISHED);
    assertThat(read.results()).containsExactly("DE 1 NaN", "DE 1 NaN", "DE 1 -Infinity");
    assertThat(read.warnings()).contains("line 2", "no result");
  }

  @Test
  void namesThatDifferOnlyInCaseAreReported() {
    Read read = readText("algorithm,function,value,mean\nDE,Sphere,1,5\nde,sphere,2,6\n");

    assertThat(read.results()).containsExactly("DE Sphere 1", "de sphere 2");
    assertThat(read.warnings()).contains("two algorithms", "two functions");
  }

  @Test
  void aLogOfStepsBecomesCurves() {
    Read read =
        readText(
            "algorithm,function,seed,evals,best\nDE,1,7,10,5\nDE,1,7,20,5\nDE,1,7,30,2\nDE,1,8,10,4\n");

    assertThat(read.runs())
        .map(RunRecord::curve)
        .containsExactly(curve(10, 5, 30, 2), curve(10, 4));
    assertThat(read.runs()).map(RunRecord::seed).containsExactly(7L, 8L);
    assertThat(read.proposals()).contains("rows=steps");
  }

  @Test
  void repeatedRunsCanBeToldApartOrPooled() {
    String sweep = "algorithm,function,run,CR,error\nDE,1,1,0.10,3\nDE,1,1,0.9,4\n";

    assertThat(readText(sweep, "variant-columns=cr").results())
        .containsExactly("DE (CR=0.1) 1 3", "DE (CR=0.9) 1 4");
    assertThat(readText(sweep, "key-columns=CR").results())
        .containsExactly("DE F1 (CR=0.1) 3", "DE F1 (CR=0.9) 4");
    assertThat(readText(sweep, "rows=runs").runs())
        .map(RunRecord::repetition)
        .containsExactly(1, 2);
  }

  @Test
  void furtherColumnsAreKeptAsDetails() {
    List<ImportedRun> runs = new ArrayList<>();
    Path file = write("results.csv", "algorithm,function,error,host\nDE,1,3,node7\n");
    new ResultFiles(NO_SUITES, ReadLimits.DEFAULT).read(file, ReadOptions.NONE, runs::add);

    assertThat(runs.get(0).details()).isEqualTo(Map.of("host", "node7"));
  }

  @Test
  void oneNameIsNotGivenToTwoAlgorithms() {
    assertThatThrownBy(() -> readText(Examples.RUNS, "algorithm=Mine"))
        .hasMessageContaining("'JADE' is a second");
  }

  @Test
  void jmetalGivesOneIndicatorWithItsDirection() {
    Read hypervolume = readText(Examples.JMETAL);
    Read distance = readText(Examples.JMETAL, "indicator=igd+");

    assertThat(hypervolume.results()).containsExactly("NSGAII ZDT1 0.6");
    assertThat(hypervolume.proposals())
        .containsExactly("indicator=HV", "direction=maximize", "dimension=", "budget=");
    assertThat(distance.findings().maximize()).isFalse();
    assertThat(distance.runs()).map(RunRecord::repetition).containsExactly(2, 1);
  }

  @Test
  void aSideFileStatesAnIndicatorsDirection() {
    write("summary.csv", Examples.JMETAL.replace("IGD+", "Coverage"));
    write("metrics.csv", "MetricName,Maximize\nCoverage,True\n");

    assertThat(read(folder, "indicator=Coverage").findings().maximize()).isTrue();
  }

  @Test
  void loadingThinsLongCurvesAndKeepsTheirHits() {
    StringBuilder steps = new StringBuilder("algorithm,function,run,evaluations,error\n");
    IntStream.rangeClosed(1, 1_000)
        .forEach(step -> steps.append("DE,1,1," + step + "," + (1_000 - step) + "\n"));
    Dataset dataset =
        new ResultFiles(NO_SUITES, ReadLimits.DEFAULT)
            .load(write("log.csv", steps.toString()), ReadOptions.NONE)
            .datasets()
            .get(0);
    Curve curve = dataset.runs().get(0).curve();

    assertThat(dataset.name()).isEqualTo("log");
    assertThat(dataset.columns()).map(DatasetColumn::label).containsExactly("DE");
    assertThat(curve.size()).isLessThan(100);
    assertThat(curve.hit(10)).hasValue(990);
  }

  @Test
  void optionsAreCheckedAndHaveOneSpelling() {
    assertThat(
            ReadOptions.fromParameters(
                    Map.of("keyColumns", "a,b", "budget", "1e4 x d", "suite", " "))
                .toParameters())
        .isEqualTo(Map.of("key-columns", "a,b", "budget", "10000*D"));
    assertThatThrownBy(() -> ReadOptions.fromParameters(Map.of("suit", "x")))
        .hasMessageContaining("Did you mean 'suite'");
    assertThatThrownBy(() -> ReadOption.BUDGET.parse("300.000")).hasMessageContaining("two ways");
    assertThatThrownBy(() -> ReadOption.DIMENSION.parse("1.000")).hasMessageContaining("two ways");
    assertThatThrownBy(() -> ReadOption.BUDGET.parse("-1")).hasMessageContaining("whole number");
    assertThatThrownBy(() -> ReadOption.FORMAT.parse("xls")).hasMessageContaining("one of long");
  }
}
