package org.trialbook.api.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.testing.Prerequisites;

class PluginJarTest {
  private static final Path EXAMPLE = Prerequisites.repository().resolve("docs/examples/plugin");
  private static byte[] example;

  @BeforeAll
  static void compileExample() throws IOException {
    example = PluginCompiler.compile(EXAMPLE);
  }

  @Test
  void theExampleDeclaresItsAlgorithmAndItsSuite() throws IOException {
    PluginJar jar = PluginJar.load(example);

    assertThat(jar.algorithms()).extracting(Algorithm::name).containsExactly("dither-de");
    assertThat(jar.suites()).extracting(Suite::name).containsExactly("bowl");
  }

  @Test
  void anotherBuildOfTheSameSourcesHasTheSameDigest() throws IOException {
    NavigableMap<String, byte[]> entries = entriesOf(PluginCompiler.compile(EXAMPLE));
    entries.put("example/", new byte[0]);
    entries.put("META-INF/MANIFEST.MF", "Created-By: 21\nBuilt-By: me\n".getBytes(UTF_8));
    entries.put("META-INF/maven/lab/de/pom.properties", "#Mon Jan 4".getBytes(UTF_8));

    byte[] rebuilt = zip(entries.descendingMap());

    assertThat(PluginJar.load(rebuilt).digest()).isEqualTo(PluginJar.load(example).digest());
  }

  @ParameterizedTest
  @CsvSource({
    "example/DitherDe.class, ''",
    "example/shifts.txt, 1 2 3",
    "META-INF/MANIFEST.MF, 'Multi-Release: true\n'"
  })
  void whatCanChangeARunChangesTheDigest(String name, String content) throws IOException {
    NavigableMap<String, byte[]> entries = entriesOf(example);
    entries.merge(name, content.getBytes(UTF_8), (old, unused) -> withOtherHelp(old));

    assertThat(PluginJar.load(zip(entries)).digest())
        .isNotEqualTo(PluginJar.load(example).digest());
  }

  @Test
  void aMissingClassIsNamed() throws IOException {
    NavigableMap<String, byte[]> entries = entriesOf(example);
    entries.remove("example/Bowl.class");

    assertThatThrownBy(() -> PluginJar.load(zip(entries)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("It needs the class example.Bowl,");
  }

  @Test
  void aTruncatedJarIsBadInput() {
    assertThatThrownBy(() -> PluginJar.load(Arrays.copyOf(example, 300)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("It is not a jar, or is damaged");
  }

  private static byte[] withOtherHelp(byte[] compiled) {
    return new String(compiled, ISO_8859_1)
        .replace("Population", "POPULATION")
        .getBytes(ISO_8859_1);
  }

  private static NavigableMap<String, byte[]> entriesOf(byte[] jar) throws IOException {
    NavigableMap<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  /** With other times and another compression than the compiler's jar has. */
  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> content : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(content.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(content.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
