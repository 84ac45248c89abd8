package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.testing.Prerequisites;

/** Reads the product's sources for statements and entities that could write the store's tables. */
class StoreIsTheOnlyWriterTest {
  private static final String TABLES =
      "(run|run_summary|trace_chunk|improvement_chunk|imported_run|logged_run|campaign_run|report_run|configuration)\\b";

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)\\b(insert\\s+into|merge\\s+into|update|delete\\s+from|truncate(\\s+table)?(\\s+\\w+,)*|copy)\\s+(only\\s+)?"
              + TABLES);

  private static final Pattern ENTITY = Pattern.compile("@Table\\(name = \"" + TABLES);
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*\\*.*?\\*/");
  private static final Path STORE = Prerequisites.repository().resolve("backend/store");

  @Test
  void nothingElseWritesThem() throws IOException {
    List<Path> writers = sources().stream().filter(file -> writes(read(file))).toList();

    assertThat(writers).isNotEmpty().allMatch(file -> file.startsWith(STORE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "insert into run (id)",
        "UPDATE\n run SET",
        "delete from campaign_run where",
        "truncate campaign, run",
        "@Entity @Table(name = \"configuration\")"
      })
  void aWriteIsRecognised(String source) {
    assertThat(writes(source)).isTrue();
  }

  private static boolean writes(String source) {
    String code = COMMENT.matcher(source).replaceAll("");
    return STATEMENT.matcher(code).find()
        || (ENTITY.matcher(code).find() && !code.contains("@Immutable"));
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : List.of("backend", "web-ui", "deploy")) {
      try (Stream<Path> files = Files.walk(Prerequisites.repository().resolve(folder))) {
        files
            .filter(
                file -> file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
