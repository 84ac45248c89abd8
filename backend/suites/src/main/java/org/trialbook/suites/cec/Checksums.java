package org.trialbook.suites.cec;

import java.util.List;
import org.trialbook.core.Sha256;
import org.trialbook.suites.common.Resources;

/**
 * Hashes of the numbers in the organisers' files, by which we know those files when we see them.
 */
record Checksums(List<Entry> entries) {
  private static final int HEX_DIGITS = 16;

  /** They cover every centre, and at least the two lowest dimensions of each suite's protocol. */
  static final Checksums OFFICIAL = read();

  record Entry(String suite, String fileName, String hash) {}

  private static Checksums read() {
    return new Checksums(
        Resources.lines(Checksums.class, "checksums.tsv").stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .map(cells -> new Entry(cells[0], cells[1], cells[2]))
            .toList());
  }

  static String hash(double[] numbers) {
    return new Sha256().add(numbers).hex().substring(0, HEX_DIGITS);
  }

  /** Whether we know what this suite's file holds. */
  boolean covers(String suite, String fileName) {
    return entries.stream()
        .anyMatch(entry -> entry.suite().equals(suite) && entry.fileName().equals(fileName));
  }

  /** The suites that have these numbers in a file of this name. */
  List<String> suitesWith(String fileName, double[] numbers) {
    String hash = hash(numbers);
    return entries.stream()
        .filter(entry -> entry.fileName().equals(fileName) && entry.hash().equals(hash))
        .map(Entry::suite)
        .toList();
  }
}
