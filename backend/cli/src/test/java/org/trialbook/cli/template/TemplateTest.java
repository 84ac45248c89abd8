package org.trialbook.cli.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;

class TemplateTest {
  @ParameterizedTest
  @CsvSource({
    "Python, my_de.py, 'file: my_de.py, NP'",
    "octave, new-es, 'file: new_es.m, NP'",
    "c++, ALGORITHM, 'file: ALGORITHM.cpp, NP'",
    "java, New_ES, 'file: NewESPlugin.java, NP'"
  })
  void theSpecNamesTheAlgorithm(String language, String name, String entry) throws IOException {
    assertThat(Template.parse(language).files(name).get(1).text()).contains(entry);
  }

  @ParameterizedTest
  @CsvSource({"2opt, A name is a letter", "my de, A name is a letter", "L_SHADE, my_L_SHADE"})
  void aNameThatWouldNotWorkIsRefused(String name, String message) {
    assertThatThrownBy(() -> Template.MATLAB.files(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
