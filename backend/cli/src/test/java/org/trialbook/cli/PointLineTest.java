package org.trialbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 1 2 0 1.5 -2",
        "9;1;2;0;1,5;-2",
        "\"9\",\"1\",\"2\",\"\",\"1.5\",\"-2\"",
        "9.0,1.0,2.0,0.0,1.5,-2.0",
        "9.000000000000000000e+00 1.000000000000000000e+00 2.000000000000000000e+00 nan 1.5e+00 -2.0e+00"
      })
  void aPointIsTheSameHoweverItWasSaved(String text) {
    PointLine line = PointLine.parse(text).orElseThrow();

    assertThat(line.function()).isEqualTo("9");
    assertThat(line.instance()).isEqualTo(1);
    assertThat(line.point()).containsExactly(1.5, -2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# a comment", "sep=;", "Function,instance,dimension,value,x1"})
  void aLineWithoutAPointIsPassedOver(String text) {
    assertThat(PointLine.parse(text)).isEmpty();
  }
}
