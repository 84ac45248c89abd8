package org.trialbook.programs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.Language;

/** Finds the interpreter or the compiler of a language. */
record Interpreters(Map<String, String> environment) {
  /** The variable that can name it, and the name that it usually has on the PATH. */
  private record Choice(String variable, String usualName) {}

  /**
   * Its path; empty for a command.
   *
   * @param preferred taken if it exists on this machine
   */
  String find(Language language, String preferred) {
    if (language == Language.COMMAND || isProgram(Path.of(preferred))) {
      return preferred;
    }
    Choice choice = choiceFor(language);
    String chosen = environment.getOrDefault(choice.variable(), "").strip();
    String complaint =
        chosen.isEmpty()
            ? "%s is not on the PATH. Install it, or name another in %s"
                .formatted(choice.usualName(), choice.variable())
            : "%s names %s, which is not a program".formatted(choice.variable(), chosen);
    return onPath(chosen.isEmpty() ? choice.usualName() : chosen)
        .orElseThrow(() -> new ProgramFailure(complaint));
  }

  private static Choice choiceFor(Language language) {
    return switch (language) {
      case PYTHON -> new Choice("TRIALBOOK_PYTHON", "python3");
      case MATLAB -> new Choice("TRIALBOOK_MATLAB", "octave");
      case C -> new Choice("TRIALBOOK_CC", "cc");
      case CPP -> new Choice("TRIALBOOK_CXX", "c++");
      case COMMAND -> throw new IllegalArgumentException("A command names its own program");
    };
  }

  /** Links stay unresolved, since a virtual environment's Python is one. */
  private Optional<String> onPath(String name) {
    String[] folders = environment.getOrDefault("PATH", "").split(File.pathSeparator);
    Stream<Path> candidates =
        name.contains(File.separator)
            ? Stream.of(Path.of(name))
            : Arrays.stream(folders).map(folder -> Path.of(folder, name));
    return candidates
        .filter(Interpreters::isProgram)
        .map(path -> path.toAbsolutePath().toString())
        .findFirst();
  }

  private static boolean isProgram(Path path) {
    return Files.isRegularFile(path) && Files.isExecutable(path);
  }
}
