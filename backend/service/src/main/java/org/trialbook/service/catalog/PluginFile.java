package org.trialbook.service.catalog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.catalog.AlgorithmInfo;
import org.trialbook.api.catalog.SuiteInfo;
import org.trialbook.api.plugin.PluginJar;
import org.trialbook.api.spec.ObjectiveReader;
import org.trialbook.api.spec.ObjectiveSpec;
import org.trialbook.core.Sha256;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.formats.text.TextDecoding;
import org.trialbook.service.catalog.objective.CommandSuite;

/**
 * What one file of the plug-ins folder offers.
 *
 * @param version null unless it is a jar that was loaded
 * @param problem what is wrong with it; else empty
 */
record PluginFile(
    String name,
    String sha256,
    @Nullable JarVersion version,
    List<Algorithm> algorithms,
    List<Suite> suites,
    String problem) {
  static boolean isPlugin(Path file) {
    return file.getFileName().toString().matches("(?i)[^.].*\\.(jar|yaml|yml)");
  }

  /** Loads a jar or an objective's description. Whatever goes wrong becomes its problem. */
  static PluginFile load(Path file, Set<String> releasedFileHashes) {
    String name = file.getFileName().toString();
    String sha256 = "";
    try {
      byte[] content = Files.readAllBytes(file);
      sha256 = Sha256.of(content);
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
        PluginJar jar = PluginJar.load(content);
        return ofJar(name, sha256, jar, JarVersion.of(jar.digest(), sha256, releasedFileHashes));
      }
      return ofObjective(file, sha256, content);
    } catch (IOException | RuntimeException | Error failure) {
      return new PluginFile(name, sha256, null, List.of(), List.of(), PluginJar.describe(failure));
    }
  }

  private static PluginFile ofObjective(Path file, String sha256, byte[] content)
      throws IOException {
    ObjectiveSpec objective = ObjectiveReader.read(TextDecoding.decode(content));
    Suite suite = new CommandSuite(objective, file.toAbsolutePath().resolveSibling(""));
    TextDecoding.Encoding encoding = TextDecoding.detect(new ByteArrayInputStream(content), null);
    String doubt =
        encoding.guessed()
            ? "It is read as " + encoding.charset() + ", which is a guess. Save it as UTF-8."
            : "";
    return new PluginFile(
        file.getFileName().toString(), sha256, null, List.of(), List.of(suite), doubt);
  }

  private static PluginFile ofJar(String name, String sha256, PluginJar jar, JarVersion version) {
    List<Algorithm> algorithms =
        jar.algorithms().stream()
            .map(algorithm -> algorithm.withVersion(algorithm.version() + version.suffix()))
            .toList();
    List<Suite> suites =
        jar.suites().stream().map(suite -> PluginSuite.of(suite, version.suffix())).toList();
    // A declaration that throws must do so now, and not in every listing of the catalog.
    algorithms.forEach(AlgorithmInfo::of);
    suites.forEach(PluginFile::probe);
    return new PluginFile(name, sha256, version, algorithms, suites, "");
  }

  private static void probe(Suite suite) {
    Objects.requireNonNull(suite.protocol(), "A suite has no protocol");
    Objects.requireNonNull(SuiteInfo.of(suite).name(), "A suite has no name");
  }
}
