package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trialbook.analysis.data.Gap.BUDGET;
import static org.trialbook.analysis.data.Gap.DIMENSION;
import static org.trialbook.analysis.data.Gap.SUITE;

import org.junit.jupiter.api.Test;

/** The user is told when results lack their suite, dimension or budget. */
class GapsTest extends ReadingFixture {
  private static final String RUNS = "algorithm,function,error\nDE,F1,1\nDE,F1,2\n";

  @Test
  void whatNeitherTheFileNorAnOptionStatesIsAskedFor() {
    assertThat(readText(RUNS).findings().gaps()).containsExactly(SUITE, DIMENSION, BUDGET);
    assertThat(readText(RUNS, "suite=cec2017", "budget=5000").findings().gaps())
        .containsExactly(DIMENSION);
    assertThat(readText("algorithm,function,D,mean,std\nDE,F1,10,1,2\n").findings().gaps())
        .containsExactly(SUITE, BUDGET);
  }

  @Test
  void whatTheShapeOfAMatrixGivesIsNot() {
    assertThat(read(write("DE_5_10.txt", Examples.matrix(14, 5))).findings().gaps()).isEmpty();
  }
}
