package org.trialbook.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks a Python whether it has a module, and remembers the answer. */
final class PythonModules {
  /** It finds the module without importing it, which would take seconds for a large one. */
  private static final String FIND =
      "import importlib.util, sys; sys.exit(importlib.util.find_spec(sys.argv[1]) is None)";

  private static final Map<List<String>, Boolean> ANSWERS = new ConcurrentHashMap<>();

  private PythonModules() {}

  static boolean has(Path python, String module) {
    List<String> command = List.of(python.toString(), "-c", FIND, module);
    return ANSWERS.computeIfAbsent(command, PythonModules::succeeds);
  }

  private static boolean succeeds(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    try {
      return builder.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
