package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs on which the fuzzer once made a reader fail, and the seeds that it starts from. */
class FuzzFindingsTest {
  static List<Path> inputs() throws IOException, URISyntaxException {
    try (Stream<Path> files =
        Files.walk(Path.of(ReadersFuzzer.class.getResource("/fuzz").toURI()))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void itIsReadOrRefusedAsBadInput(Path input) throws IOException {
    byte[] bytes = Files.readAllBytes(input);

    assertThatCode(() -> ReadersFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
  }
}
