package org.trialbook.programs.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.source.EntryPoint;
import org.trialbook.programs.source.Snapshot.SourceFile;

/**
 * What differs between two versions of a program.
 *
 * @param files those that differ, in the order of their paths
 * @param others a sentence for each difference that the files may not show
 */
public record Changes(String from, String to, List<FileChange> files, List<String> others) {
  public static Changes between(
      Manifest from, List<SourceFile> fromFiles, Manifest to, List<SourceFile> toFiles) {
    return new Changes(from.version(), to.version(), files(fromFiles, toFiles), others(from, to));
  }

  private static List<FileChange> files(List<SourceFile> from, List<SourceFile> to) {
    Map<String, SourceFile> before = byPath(from);
    Map<String, SourceFile> after = byPath(to);
    return pathsOf(before, after)
        .flatMap(path -> FileChange.between(path, before.get(path), after.get(path)).stream())
        .toList();
  }

  private static List<String> others(Manifest from, Manifest to) {
    List<String> sentences = new ArrayList<>();
    if (!from.entry().equals(to.entry())) {
      sentences.add("Its start changed from %s to %s.".formatted(start(from), start(to)));
    }
    if (from.loads() != to.loads()) {
      sentences.add(
          "Version %s could not be started.".formatted((to.loads() ? from : to).version()));
      return sentences;
    }
    if (!from.parameters().equals(to.parameters())) {
      sentences.add("Its defaults changed from %s to %s.".formatted(defaults(from), defaults(to)));
    }
    pathsOf(from.outside(), to.outside())
        .filter(path -> !Objects.equals(from.outside().get(path), to.outside().get(path)))
        .forEach(path -> sentences.add(path + " differs. Its text is not stored."));
    return sentences;
  }

  /** Such as "[GWO.m; arguments: N, MaxIter, lb, ub, dim, fobj; points: rows]". */
  private static String start(Manifest manifest) {
    EntryPoint entry = manifest.entry();
    List<String> parts = new ArrayList<>();
    parts.add(entry.command().isEmpty() ? entry.path() : String.join(" ", entry.command()));
    if (!entry.arguments().isEmpty()) {
      parts.add("arguments: " + String.join(", ", entry.arguments()));
    }
    if (!entry.points().isEmpty()) {
      parts.add("points: " + entry.points());
    }
    return "[" + String.join("; ", parts) + "]";
  }

  private static String defaults(Manifest manifest) {
    return manifest.parameters().stream()
        .map(parameter -> parameter.name() + "=" + parameter.defaultValue())
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static Map<String, SourceFile> byPath(List<SourceFile> files) {
    return files.stream().collect(Collectors.toMap(SourceFile::path, Function.identity()));
  }

  private static Stream<String> pathsOf(Map<String, ?> one, Map<String, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct().sorted();
  }
}
