package org.trialbook.app.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** A process that a test started. Closing it sends SIGTERM and waits. */
public final class Running implements AutoCloseable {
  /** Only a hang takes this long. */
  public static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Process process;
  private final Path out;
  private final Path err;

  public Running(ProcessBuilder builder, String input) {
    Path in = Scratch.file("in", input);
    out = in.resolveSibling("out");
    err = in.resolveSibling("err");
    try {
      process =
          builder
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Scratch.stopAtEnd(this);
  }

  /** Waits until the condition holds. */
  public static void waitUntil(Callable<Boolean> condition) {
    Awaitility.await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .until(condition);
  }

  public Process process() {
    return process;
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  public Program.Result await() {
    process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    return new Program.Result(process.exitValue(), out(), err());
  }

  /** Waits for the pattern on either output, and gives its first group. */
  public String awaitOutput(String regex) {
    Pattern pattern = Pattern.compile(regex);
    waitUntil(() -> pattern.matcher(out() + err()).find() || !process.isAlive());
    Matcher match = pattern.matcher(out() + err());
    assertThat(match.find()).as("%s in: %s%s", regex, out(), err()).isTrue();
    return match.group(match.groupCount() > 0 ? 1 : 0);
  }

  @Override
  public void close() {
    process.destroy();
    if (process.onExit().completeOnTimeout(process, 2, TimeUnit.MINUTES).join().isAlive()) {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
