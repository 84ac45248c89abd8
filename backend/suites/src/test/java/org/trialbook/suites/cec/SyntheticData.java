package org.trialbook.suites.cec;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.core.problem.InstallableSuite;

/** Made-up files in the organisers' form. The script cec_values.py makes the same numbers. */
final class SyntheticData {
  private SyntheticData() {}

  static Competition competition(int year) {
    return Stream.of(
            Cec2013.COMPETITION,
            Cec2014.COMPETITION,
            Cec2017.COMPETITION,
            Cec2019.COMPETITION,
            Cec2020.COMPETITION,
            Cec2021.COMPETITION,
            Cec2022.COMPETITION)
        .filter(competition -> competition.year() == year)
        .findFirst()
        .orElseThrow();
  }

  /** A suite without data that takes any well-formed files. */
  static InstallableSuite trusting(int year) {
    return new CecSuite(competition(year), new Checksums(List.of()), null);
  }

  static InstallableSuite installed(int year, int... dimensions) {
    return trusting(year).withData(files(year, dimensions));
  }

  static Map<String, byte[]> files(int year, int... dimensions) {
    List<DataFile> files = new ArrayList<>(competition(year).centreFiles());
    for (int dimension : dimensions) {
      files.addAll(competition(year).filesOf(dimension));
    }
    Map<String, byte[]> contents = new HashMap<>();
    files.forEach(file -> contents.put(file.name(), text(file).getBytes(StandardCharsets.UTF_8)));
    return contents;
  }

  /** The first centre in the file of this number. */
  static double[] centre(int function, int dimension) {
    IntToDoubleFunction entries = entries(DataFile.centres(function, 1));
    return IntStream.range(0, dimension).mapToDouble(entries).toArray();
  }

  private static String text(DataFile file) {
    IntToDoubleFunction entries = entries(file);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < file.blocks() * file.blockSize(); i++) {
      text.append(entries.applyAsDouble(i)).append((i + 1) % file.width() == 0 ? "\n" : " ");
    }
    return text.toString();
  }

  private static IntToDoubleFunction entries(DataFile file) {
    return switch (file.kind()) {
      case CENTRES -> i -> scattered(file.function(), i) / 64;
      case MATRICES -> i -> scattered(100 + file.function(), i) / 8192;
      case PERMUTATIONS -> i -> (7 * i + file.function() + i / file.width()) % file.width() + 1;
    };
  }

  private static double scattered(long seed, long i) {
    return (7919 * i * i + 104_729 * i * seed + seed) % 10_007 - 5003;
  }
}
