package org.trialbook.cli;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.trialbook.cli.local.Launcher;

/** Runs commands in a folder, each in a process with streams of its own and with no database. */
final class Terminal {
  private final Path folder;
  private final Path streams;
  private final Map<String, String> variables = new HashMap<>();
  private String input = "";

  /** What a finished command left. */
  record Result(int status, String out, String err) {}

  Terminal(Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.resolve("my work"));
    streams = scratch;
  }

  public static void main(String[] arguments) {
    Object launcher =
        Proxy.newProxyInstance(
            Launcher.class.getClassLoader(),
            new Class<?>[] {Launcher.class},
            (proxy, method, values) -> {
              throw new IllegalStateException("The command asked for a database");
            });
    System.exit(Trialbook.execute((Launcher) launcher, arguments));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void export(String variable, Object value) {
    variables.put(variable, value.toString());
  }

  void type(String text) {
    input = text;
  }

  Result run(String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Terminal.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
            .redirectOutput(streams.resolve("out").toFile())
            .redirectError(streams.resolve("err").toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().putAll(variables);
    Process process = builder.start();
    try {
      return new Result(
          process.onExit().orTimeout(4, TimeUnit.MINUTES).join().exitValue(),
          Files.readString(streams.resolve("out")),
          Files.readString(streams.resolve("err")));
    } finally {
      process.destroy();
    }
  }
}
