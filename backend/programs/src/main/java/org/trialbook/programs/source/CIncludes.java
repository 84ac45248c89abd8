package org.trialbook.programs.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads from C and C++ files what they are to be compiled from, and with which flags. */
public final class CIncludes {
  private static final Pattern INCLUDE =
      Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+include[ \\t]*+[\"<]([^\">\\n\\x00]++)[\">]");
  private static final Pattern FLAGS =
      Pattern.compile("(?m)^[ \\t]*+/[/*][ \\t]*+trialbook-flags:(.*?)(?:\\*/)?[ \\t]*+$");
  private static final Pattern HEADER_ENDING = Pattern.compile("\\.(h|hh|hpp|hxx)$");
  private static final List<String> SOURCE_ENDINGS = List.of(".c", ".cpp", ".cc", ".cxx");

  private CIncludes() {}

  /** The local headers that it includes, and the source file beside each. */
  static List<Path> of(Path file, String source, Path top) {
    List<Path> found = new ArrayList<>();
    for (String name : included(source)) {
      Stream.of(file.resolveSibling(name), top.resolve(name))
          .map(Path::normalize)
          .filter(header -> Files.isRegularFile(header) && !header.endsWith("trialbook.h"))
          .findFirst()
          .ifPresent(header -> addWithSource(header, found));
    }
    return found;
  }

  private static void addWithSource(Path header, List<Path> found) {
    found.add(header);
    SOURCE_ENDINGS.stream()
        .map(ending -> Path.of(HEADER_ENDING.matcher(header.toString()).replaceFirst(ending)))
        .filter(Files::isRegularFile)
        .forEach(found::add);
  }

  private static List<String> included(String source) {
    return INCLUDE.matcher(source).results().map(include -> include.group(1)).toList();
  }

  /** The paths of the source files that no other file includes. */
  public static List<String> units(Snapshot snapshot) {
    List<Path> includedNames =
        snapshot.files().stream()
            .flatMap(file -> included(SourceText.read(file.content())).stream())
            .map(name -> Path.of(name.substring(name.lastIndexOf('/') + 1)))
            .toList();
    return snapshot.paths().stream()
        .filter(path -> isSource(path) || path.equals(snapshot.entry().path()))
        .filter(path -> !includedNames.contains(Path.of(path).getFileName()))
        .toList();
  }

  private static boolean isSource(String path) {
    return SOURCE_ENDINGS.stream().anyMatch(path::endsWith);
  }

  /** What the main file gives in comments such as {@code // trialbook-flags: -lnlopt}. */
  public static List<String> flags(Snapshot snapshot) {
    return snapshot.files().stream()
        .filter(file -> file.path().equals(snapshot.entry().path()))
        .flatMap(file -> FLAGS.matcher(SourceText.read(file.content())).results())
        .flatMap(comment -> Arrays.stream(comment.group(1).strip().split("\\s+")))
        .filter(flag -> !flag.isEmpty())
        .toList();
  }
}
