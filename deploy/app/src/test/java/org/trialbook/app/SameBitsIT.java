package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.app.harness.Database;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Server;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.testing.Prerequisites;

/** A campaign of every algorithm and every shipped suite has the same digests on any JVM. */
class SameBitsIT {
  private static final String VECTOR = "--add-modules=jdk.incubator.vector";
  private static final String SPEC =
      """
      name: same-bits
      runs: 1
      budget: 1500
      algorithms: [%s]
      problems:
        - {suite: cec2005, functions: [3, 4, 8, 11, 12, 14, 22, 24], dimensions: 10}
        - {suite: yao, functions: [8, 12], dimensions: 7}
        - {suite: ccde14, functions: 14, dimensions: 10}
        - {suite: cec2011, functions: [1, 9]}
        - {suite: bbob, functions: [16, 17, 21], dimensions: 5, instances: 2}
      """
          .formatted(
              BuiltIn.catalog().algorithms().stream()
                  .map(Algorithm::name)
                  .collect(Collectors.joining(", ")));

  private static List<String> expected;

  @BeforeAll
  static void runWithTwoWorkers() {
    expected = digests(Server.sharedDatabase(), Server.shared().api().finish(SPEC));
    assertThat(expected).hasSize(16 * BuiltIn.catalog().algorithms().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        VECTOR + " -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2",
        VECTOR
            + " -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-UseLibmIntrinsic",
        "-Dwithout=vector-module"
      })
  void oneWorkerWithOtherOptions(String options) {
    assertSameDigests(run().jvmOptions(options.split(" ")));
  }

  @Test
  void anotherJdk() throws IOException {
    assertSameDigests(run().javaHome(otherJdk()).jvmOptions(VECTOR));
  }

  private static Program run() {
    return Program.trialbook("run", "-", "--workers", 1, "--format", "csv").input(SPEC);
  }

  private static void assertSameDigests(Program program) {
    Database database = Server.sharedDatabase().createSibling();
    program.environment(database.environment()).run().output();

    assertThat(digests(database, 1)).isEqualTo(expected);
  }

  private static List<String> digests(Database database, long campaign) {
    return database.query(
        "select fingerprint || ' ' || trace_sha256 from run join campaign_run on run_id = id where campaign_id = "
            + campaign
            + " order by 1");
  }

  /** The one in OTHER_JAVA_HOME, or else one that is installed beside this one. */
  private static Path otherJdk() throws IOException {
    if (System.getenv("OTHER_JAVA_HOME") != null) {
      return Path.of(System.getenv("OTHER_JAVA_HOME"));
    }
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      Optional<Path> other =
          homes
              .filter(home -> version(home) >= 17 && version(home) != Runtime.version().feature())
              .findFirst();
      Prerequisites.require(
          other.isPresent(), "No second JDK is installed; OTHER_JAVA_HOME can name one");
      return other.orElseThrow();
    }
  }

  private static int version(Path home) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException notAJdk) {
      return 0;
    }
  }
}
