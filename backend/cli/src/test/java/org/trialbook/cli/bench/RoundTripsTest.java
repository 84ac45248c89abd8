package org.trialbook.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trialbook.cli.bench.RoundTrips.Caller;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.testing.Prerequisites;

/** The benchmark's programs run. How fast they are is no matter here. */
class RoundTripsTest {
  @TempDir Path folder;

  private List<Reading> measure(Caller caller, String python) throws IOException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("TRIALBOOK_PYTHON", python);
    try (ProgramRunner runner = new ProgramRunner(folder.resolve("builds"), environment)) {
      return new RoundTrips(runner, folder, 20).besideJava(caller);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachCallerIsMeasuredWithOnePointAndWithAHundred(Caller caller) throws IOException {
    Prerequisites.program("cc");
    Prerequisites.program("octave");

    assertThat(measure(caller, Prerequisites.python("numpy").toString()))
        .hasSize(2)
        .allSatisfy(reading -> assertThat(reading.measured()).matches("[0-9.]+ µs of CPU"));
  }

  @Test
  void aMissingInterpreterIsSkipped() throws IOException {
    assertThat(measure(Caller.PYTHON, folder.resolve("no-python").toString()))
        .containsExactly(new Reading("Python", "skipped", "", ""));
  }
}
