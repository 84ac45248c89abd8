package org.trialbook.programs.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Source code, whose encoding only its interpreter knows. */
final class SourceText {
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  private SourceText() {}

  /** Without a byte order mark and with Unix line ends, so that neither makes a new version. */
  static byte[] tidy(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
      bytes = new String(new String(file, UTF_16).getBytes(UTF_8), ISO_8859_1);
    }
    String unmarked = bytes.startsWith(UTF_8_MARK) ? bytes.substring(UTF_8_MARK.length()) : bytes;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n').getBytes(ISO_8859_1);
  }

  /** Good enough to find names in: letters of other encodings come out as U+FFFD. */
  static String read(byte[] tidy) {
    return new String(tidy, UTF_8);
  }
}
