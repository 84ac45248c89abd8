package org.trialbook.app.promises;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.trialbook.app.harness.Api;

/** Reads the shape of a real answer: its media type, and its fields, columns or files. */
final class AnswerPromises {
  /** Fields that hold one of a few words, on which a program may branch. */
  private static final Set<String> WORDS =
      Set.of("status", "origin", "role", "mode", "outcome", "verdict", "format", "option", "kind");

  private AnswerPromises() {}

  static void describe(Api.Answer answer, Set<String> facts) throws IOException {
    String mediaType = answer.header("Content-Type").split(";")[0];
    facts.add("gives " + mediaType);
    switch (mediaType) {
      case "application/json", "application/problem+json" -> describeJson("", answer.json(), facts);
      case "text/csv" -> describeCsv("", answer.text(), facts);
      case "application/zip" -> describeZip(answer.response().body(), facts);
      default -> {}
    }
  }

  private static void describeJson(String place, JsonNode value, Set<String> facts) {
    if (!place.isEmpty() && !place.endsWith("[]")) {
      facts.add(place);
    }
    if (value.isObject()) {
      value.forEachEntry((name, field) -> describeJson(place + "." + name, field, facts));
    } else if (value.isArray()) {
      value.forEach(item -> describeJson(place + "[]", item, facts));
    } else if (WORDS.contains(place.substring(place.lastIndexOf('.') + 1)) && !value.isNull()) {
      facts.add(place + " = " + value);
    } else if (!value.isNull()) {
      facts.add(place + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }

  /** A program may read a column by its place, so new columns belong at the end. */
  private static void describeCsv(String file, String text, Set<String> facts) {
    List<String> columns = List.of(text.lines().findFirst().orElse("").split(","));
    for (int index = 0; index < columns.size(); index++) {
      facts.add("%scolumn %02d: %s".formatted(file, index + 1, columns.get(index)));
    }
  }

  private static void describeZip(byte[] archive, Set<String> facts) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        facts.add("file " + entry.getName());
        if (entry.getName().endsWith(".csv")) {
          String text = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
          describeCsv("file " + entry.getName() + ", ", text, facts);
        }
      }
    }
  }
}
