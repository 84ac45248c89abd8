package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.UnclearLayoutException;

/**
 * Random results in random layouts read back equal, or are refused with flags that then read them.
 */
class RandomLayoutsTest extends ReadingFixture {
  private static final int TRIALS = Integer.getInteger("trialbook.layout.trials", 300);

  private enum Outcome {
    EQUAL,
    EQUAL_WITH_OFFERED_FLAGS,
    /** Nothing in the files tells algorithms from functions. A warning has the right flags. */
    UNDECIDABLE,
    MISREAD,
    REFUSED_WITHOUT_HELP
  }

  @Test
  void noneIsMisread() {
    Map<Outcome, List<Integer>> seeds = new EnumMap<>(Outcome.class);
    for (int seed = 0; seed < TRIALS; seed++) {
      RandomTables tables = new RandomTables(seed);
      String name = "seed" + seed + "/data/";
      tables.files().forEach((path, text) -> write(name + path, text));
      seeds
          .computeIfAbsent(outcome(tables, folder.resolve(name)), unused -> new ArrayList<>())
          .add(seed);
    }

    assertThat(seeds).doesNotContainKeys(Outcome.MISREAD, Outcome.REFUSED_WITHOUT_HELP);
    assertThat(seeds.get(Outcome.EQUAL)).hasSizeGreaterThan(TRIALS * 8 / 10);
  }

  private static Outcome outcome(RandomTables tables, Path input) {
    try {
      Read read = read(input);
      if (cells(read).equals(tables.expected())) {
        return Outcome.EQUAL;
      }
      boolean offered =
          Stream.of(read.warnings().split("try |; or "))
              .skip(1)
              .anyMatch(flags -> reads(tables, input, options(flags)));
      return tables.hidesWhichIsWhich() && offered ? Outcome.UNDECIDABLE : Outcome.MISREAD;
    } catch (UnclearLayoutException unclear) {
      boolean offered =
          unclear.candidates().stream()
              .map(Candidate::flags)
              .anyMatch(flags -> reads(tables, input, options(flags)));
      return offered ? Outcome.EQUAL_WITH_OFFERED_FLAGS : Outcome.REFUSED_WITHOUT_HELP;
    } catch (BadInputException other) {
      return Outcome.REFUSED_WITHOUT_HELP;
    }
  }

  private static String[] options(String flags) {
    String bare = flags.replaceFirst("(?s)( \\(\\d+ such|\n).*", "").replace("'", "");
    return Stream.of(bare.split("(^| )--"))
        .skip(1)
        .map(flag -> flag.replaceFirst(" ", "="))
        .toArray(String[]::new);
  }

  private static boolean reads(RandomTables tables, Path input, String... options) {
    try {
      return cells(read(input, options)).equals(tables.expected());
    } catch (BadInputException refused) {
      return false;
    }
  }

  static Map<String, List<Double>> cells(Read read) {
    Map<String, List<Double>> cells = new HashMap<>();
    read.runs()
        .forEach(
            run -> {
              String cell =
                  run.algorithm()
                      + " "
                      + run.problem().function()
                      + " "
                      + run.problem().dimension();
              cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(run.result());
            });
    for (PublishedTable table : read.findings().publishedTables()) {
      for (PublishedTable.Entry entry : table.entries()) {
        String cell = entry.algorithm() + " " + entry.function() + " " + entry.dimension();
        cells
            .computeIfAbsent(cell, unused -> new ArrayList<>())
            .addAll(List.of(entry.meanValue(), entry.deviationValue()));
      }
    }
    cells.values().forEach(Collections::sort);
    return cells;
  }
}
