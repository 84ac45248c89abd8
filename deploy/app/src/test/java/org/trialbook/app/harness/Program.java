package org.trialbook.app.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.testing.Prerequisites;

/** The packaged program, run in a process of its own as a user would. */
public final class Program {
  private static final Path JAR =
      Prerequisites.repository().resolve("deploy/app/target/quarkus-app/quarkus-run.jar");

  private final List<String> arguments;
  private final Map<String, String> environment = new HashMap<>();
  private Path javaHome = Path.of(System.getProperty("java.home"));
  private List<String> jvmOptions = List.of("-XX:TieredStopAtLevel=1");
  private String input = "";

  /** What a finished command left. */
  public record Result(int status, String out, String err) {
    /** Standard output, once it is sure that the command succeeded. */
    public String output() {
      assertThat(status).as(err).isZero();
      return out;
    }
  }

  private Program(List<String> arguments) {
    this.arguments = arguments;
  }

  public static Program trialbook(Object... arguments) {
    return new Program(Arrays.stream(arguments).map(String::valueOf).toList());
  }

  public Program environment(Map<String, String> variables) {
    environment.putAll(variables);
    return this;
  }

  /** In place of the default, which starts fastest and has no Vector API. */
  public Program jvmOptions(String... options) {
    jvmOptions = List.of(options);
    return this;
  }

  public Program javaHome(Path home) {
    javaHome = home;
    return this;
  }

  public Program input(String text) {
    input = text;
    return this;
  }

  public Result run() {
    return start().await();
  }

  public Running start() {
    List<String> command =
        new ArrayList<>(List.of(javaHome.resolve("bin/java").toString(), "-XX:+UseSerialGC"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", JAR.toString()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    // A test that names no database must never reach the developer's own.
    builder.environment().put("TRIALBOOK_DATA", Scratch.folder().resolve("data").toString());
    // Few tests look at CPU times, and each new process would spend seconds on warming up.
    builder.environment().put("TRIALBOOK_WARM_UP_SECONDS", "0");
    // A server that executed a program which it was sent would then succeed, and be caught.
    String python = System.getenv().getOrDefault("TRIALBOOK_TEST_PYTHON", "python3");
    builder.environment().put("TRIALBOOK_PYTHON", python);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().putAll(environment);
    return new Running(builder, input);
  }
}
