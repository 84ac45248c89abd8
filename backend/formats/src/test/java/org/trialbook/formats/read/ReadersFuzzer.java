package org.trialbook.formats.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.FileLimits;

/**
 * Jazzer's target; see CONTRIBUTING.md. Any bytes must be read as results or refused as bad input.
 * Formats are told by their content, so one target reaches all readers and the layouts.
 */
public final class ReadersFuzzer {
  /** Small, so that an input that reaches a limit is quick too. */
  private static final ReadLimits LIMITS =
      new ReadLimits(1 << 20, 1 << 22, 200, new FileLimits(100_000, 1 << 20, 20_000, 100));

  private static final List<String> NAMES = List.of("results.txt", "Heron_5_10.txt");

  private ReadersFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path folder = Files.createTempDirectory("trialbook-fuzz");
    Path file = folder.resolve(NAMES.get(input.length % NAMES.size()));
    try {
      Files.write(file, packed(input));
      new ResultFiles(ReadingFixture.NO_SUITES, LIMITS).load(file, ReadOptions.NONE);
    } catch (BadInputException refusal) {
      requireNoFaultOfOurs(refusal);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  /** A changed zip fails its checksum, so the files within are fuzzed and then packed. */
  private static byte[] packed(byte[] input) throws IOException {
    String text = new String(input, StandardCharsets.ISO_8859_1);
    if (text.startsWith("<document")) {
      byte[] type = bytes("application/vnd.oasis.opendocument.spreadsheet");
      return ReadingFixture.zip(
          Map.of("mimetype", type, "META-INF/manifest.xml", bytes("<m/>"), "content.xml", input));
    }
    int data = text.indexOf('\f');
    if (data < 0 || !text.startsWith("suite") && !text.startsWith("{")) {
      return input;
    }
    return ReadingFixture.zip(
        Map.of(
            "index.info",
            bytes(text.substring(0, data)),
            "f.dat",
            bytes(text.substring(data + 1))));
  }

  /** A library's exception counts as damage to the file. One from our own code is a fault. */
  private static void requireNoFaultOfOurs(BadInputException refusal) {
    Throwable cause = refusal;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BadInputException || cause instanceof IOException) {
      return;
    }
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getClassName().startsWith("org.trialbook")) {
        throw new AssertionError("A reader failed by a fault of its own", cause);
      } else if (!frame.getClassName().matches("(java|jdk|sun|com\\.code_intelligence)\\..*")) {
        return;
      }
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
