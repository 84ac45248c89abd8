package org.trialbook.programs.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;

/** Gathers a program's files: those that are named, and those that their code uses. */
final class SourceCollector {
  private static final int MOST_FILES = 2_000;
  private static final int MOST_MEGABYTES = 32;

  private final Language language;
  private final Path top;
  private final SortedMap<Path, byte[]> files = new TreeMap<>();
  private long bytes;

  /** {@code top} is the folder in which the program runs. */
  SourceCollector(Language language, Path top) {
    this.language = language;
    this.top = top;
  }

  Map<Path, byte[]> files() {
    return files;
  }

  /** Adds a file or a folder. */
  void add(Path path) {
    try {
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (!Files.isRegularFile(path)) {
        throw new BadInputException("There is no file " + path + ".");
      } else if (!files.containsKey(path)) {
        addFile(path);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("Cannot read " + path + ": " + e + ".", e);
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      all.filter(Files::isRegularFile)
          .filter(file -> !isLitter(folder.relativize(file)))
          .forEach(this::add);
    }
  }

  private static boolean isLitter(Path relative) {
    return relative.toString().matches("(.*/)?(\\..*|__pycache__/.*|.*\\.asv|.*~)");
  }

  private void addFile(Path file) throws IOException {
    bytes += Files.size(file);
    if (files.size() == MOST_FILES || bytes > MOST_MEGABYTES << 20) {
      throw new BadInputException(
          "With %s the program is over the limit of %d files or %d MB."
              .formatted(file, MOST_FILES, MOST_MEGABYTES));
    }
    byte[] content = Files.readAllBytes(file);
    if (isCode(file)) {
      byte[] tidy = SourceText.tidy(content);
      files.put(file, tidy);
      usedBy(file, SourceText.read(tidy)).forEach(this::add);
    } else {
      files.put(file, content);
    }
  }

  private boolean isCode(Path file) {
    String endings =
        switch (language) {
          case PYTHON -> "py";
          case MATLAB -> "m";
          case C, CPP -> "c|cc|cpp|cxx|h|hh|hpp|hxx|inl|ipp|tpp";
          case COMMAND -> "py|r|jl|sh|js|rb|pl|lua";
        };
    return file.toString().matches("(?is).*\\.(" + endings + ")");
  }

  private List<Path> usedBy(Path file, String source) {
    return switch (language) {
      case PYTHON -> PythonImports.of(file, source, top);
      case MATLAB -> MatlabCalls.of(file, source, top);
      case C, CPP -> CIncludes.of(file, source, top);
      case COMMAND -> List.of();
    };
  }
}
