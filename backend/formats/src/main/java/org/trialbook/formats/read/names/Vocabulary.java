package org.trialbook.formats.read.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The words of {@code vocabulary.txt}, section by section. */
final class Vocabulary {
  private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Map<String, Map<String, Integer>> SECTIONS = load();

  private Vocabulary() {}

  /** A text's letters and digits, in lower case and without accents. */
  static String key(String text) {
    String decomposed = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
    return NOT_IN_KEY.matcher(decomposed).replaceAll("");
  }

  /** How early a key stands in its section; empty if it is not there. */
  static OptionalInt rank(String section, String key) {
    Integer rank = SECTIONS.getOrDefault(section, Map.of()).get(key);
    return rank == null ? OptionalInt.empty() : OptionalInt.of(rank);
  }

  private static Map<String, Map<String, Integer>> load() {
    Map<String, Map<String, Integer>> sections = new HashMap<>();
    Map<String, Integer> section = new HashMap<>();
    for (String line : text().lines().toList()) {
      if (line.startsWith("[")) {
        section = new HashMap<>();
        sections.put(line.substring(1, line.indexOf(']')), section);
      } else if (!line.startsWith("#") && !line.isBlank()) {
        for (String word : line.split(" ")) {
          section.putIfAbsent(key(word), section.size());
        }
      }
    }
    return sections;
  }

  private static String text() {
    try (InputStream bytes = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      return new String(Objects.requireNonNull(bytes).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }
}
