package org.trialbook.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Things outside the repository that some tests need. A test is skipped, with the reason, where one
 * is missing. With {@code CI=true} it fails instead.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The top folder of the repository. */
  public static Path repository() {
    return Path.of(System.getProperty("trialbook.root", ".")).toAbsolutePath().normalize();
  }

  /** A file or folder of the reference material, which lies in {@code ../shared}. */
  public static Path referenceMaterial(String relativePath) {
    Path path = repository().resolveSibling("shared").resolve(relativePath);
    require(Files.exists(path), "The reference material " + path + " is absent");
    return path;
  }

  /**
   * The first of the programs that is installed. Each is a name on the PATH, or an absolute path.
   */
  public static Path program(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder).resolve(name)))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), String.join(" or ", names) + " is not installed");
    return found.orElseThrow();
  }

  /**
   * A Python that can import the modules: the one that {@code TRIALBOOK_TEST_PYTHON} names, or else
   * {@code python3}.
   *
   * @param modules as a program imports them, such as {@code "numpy"} or {@code "yaml"}
   */
  public static Path python(String... modules) {
    String chosen = System.getenv().getOrDefault("TRIALBOOK_TEST_PYTHON", "");
    Path python = program(chosen.isBlank() ? "python3" : chosen);
    List<String> missing =
        Arrays.stream(modules).filter(module -> !PythonModules.has(python, module)).toList();
    require(missing.isEmpty(), python + " lacks " + String.join(" and ", missing));
    return python;
  }

  /** Skips the test unless the condition holds; fails it in CI. */
  public static void require(boolean condition, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(condition, reason + ", and CI allows no skipped test");
    }
    Assumptions.assumeTrue(condition, reason);
  }
}
