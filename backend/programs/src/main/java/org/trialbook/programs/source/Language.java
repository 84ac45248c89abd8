package org.trialbook.programs.source;

import java.util.Locale;
import java.util.Optional;

/** How a program is started. */
public enum Language {
  PYTHON,
  MATLAB,
  C,
  CPP,
  /** Any command that speaks the protocol itself. */
  COMMAND;

  /** The language that a file's ending stands for, if Trialbook has a host for it. */
  public static Optional<Language> of(String fileName) {
    String ending = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (fileName.contains(".") ? ending : "") {
      case "py" -> Optional.of(PYTHON);
      case "m" -> Optional.of(MATLAB);
      case "c" -> Optional.of(C);
      case "cpp", "cc", "cxx" -> Optional.of(CPP);
      default -> Optional.empty();
    };
  }
}
