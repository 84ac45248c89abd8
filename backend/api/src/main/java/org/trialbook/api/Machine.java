package org.trialbook.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.core.kernel.Vectors;

/** Names the hardware and the JVM, as a paper must beside any CPU time. */
public final class Machine {
  /** Such as "AMD EPYC 7763 with OpenJDK 64-Bit Server VM 17.0.12+7 (vectors of 4 doubles)". */
  public static final String NAME = processor() + " with " + Release.JVM + " (" + vectors() + ")";

  private Machine() {}

  private static String vectors() {
    return Vectors.enabled() ? "vectors of " + Vectors.lanes() + " doubles" : "no vectors";
  }

  private static String processor() {
    String system = System.getProperty("os.name", "");
    Optional<String> name;
    try {
      name = system.startsWith("Mac") ? askMacOs() : readLinux();
    } catch (IOException | UncheckedIOException notThere) {
      name = Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
    }
    return name.map(text -> text.strip().replaceAll("\\s+", " "))
        .filter(text -> !text.isEmpty())
        .orElse("an unnamed " + System.getProperty("os.arch") + " processor");
  }

  private static Optional<String> readLinux() throws IOException {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1))
          .findFirst();
    }
  }

  private static Optional<String> askMacOs() throws IOException {
    Process sysctl =
        new ProcessBuilder("/usr/sbin/sysctl", "-n", "machdep.cpu.brand_string").start();
    try (InputStream answer = sysctl.getInputStream()) {
      return Optional.of(new String(answer.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
