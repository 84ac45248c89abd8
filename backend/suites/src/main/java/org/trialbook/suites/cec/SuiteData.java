package org.trialbook.suites.cec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.trialbook.core.Sha256;

/** The checked numbers of a competition, for the dimensions that are installed. */
final class SuiteData {
  private static final int HASH_DIGITS = 16;

  private final List<Integer> dimensions;
  private final Map<String, double[]> numbersByFile = new TreeMap<>();
  private final String hash;

  SuiteData(List<Integer> dimensions, Map<DataFile, double[]> numbers) {
    this.dimensions = List.copyOf(dimensions);
    numbers.forEach((file, content) -> numbersByFile.put(file.name(), content));
    Sha256 digest = new Sha256();
    numbersByFile.forEach((name, content) -> digest.add(name).add(content));
    hash = digest.hex().substring(0, HASH_DIGITS);
  }

  List<Integer> dimensions() {
    return dimensions;
  }

  /** It depends on the numbers alone, not on how the files spell them. */
  String hash() {
    return hash;
  }

  /** A copy of one matrix or permutation of a file, counted from 0. */
  double[] block(DataFile file, int index) {
    return numbers(file, index * file.blockSize(), file.blockSize());
  }

  /** A copy of consecutive numbers of a file. */
  double[] numbers(DataFile file, int first, int count) {
    double[] numbers = Objects.requireNonNull(numbersByFile.get(file.name()), file.name());
    return Arrays.copyOfRange(numbers, first, first + count);
  }
}
