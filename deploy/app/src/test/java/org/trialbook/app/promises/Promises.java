package org.trialbook.app.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.trialbook.app.operations.Fixture;

/**
 * What a user's program can rely on, as facts about subjects: the route {@code GET runs} has the
 * fact {@code ?limit}. In a file, each subject is a line and its facts are indented below it.
 *
 * <p>A later release may add facts, and may not lose any. It is the reverse for a fact that begins
 * with "requires", since a new requirement breaks old programs.
 */
final class Promises {
  private static final String INDENT = "  ";

  private final Map<String, Set<String>> facts = new TreeMap<>();

  static Promises parse(List<String> lines) {
    Promises promises = new Promises();
    String subject = "";
    for (String line : lines) {
      if (line.startsWith(INDENT)) {
        promises.add(subject, line.substring(INDENT.length()));
      } else {
        subject = line;
        promises.about(subject);
      }
    }
    return promises;
  }

  /** The subject's facts, to which the caller may add. */
  Set<String> about(String subject) {
    return facts.computeIfAbsent(subject, unused -> new TreeSet<>());
  }

  void add(String subject, String fact) {
    about(subject).add(fact);
  }

  /**
   * Fails unless these keep what the release promised in the file. With {@code
   * -Dtrialbook.record=RELEASE} it first writes that release's file, if there is none yet.
   */
  void assertToKeep(Fixture release, String fileName) throws IOException {
    Path file = release.folder().resolve("promises").resolve(fileName);
    if (release.toString().equals(System.getProperty("trialbook.record")) && !Files.exists(file)) {
      Files.write(file, lines());
    }
    Promises released = parse(Files.readAllLines(file));
    assertThat(released.facts).as("the promises in %s", file).isNotEmpty();
    List<String> breaks = breaksOf(released);
    if (!breaks.isEmpty()) {
      fail(
          "Release %s promised otherwise in %s:%n%s", release, fileName, String.join("\n", breaks));
    }
  }

  /** A line for each released promise that these do not keep. */
  List<String> breaksOf(Promises released) {
    List<String> breaks = new ArrayList<>();
    released.facts.forEach(
        (subject, old) -> {
          if (facts.containsKey(subject)) {
            changes(old, facts.get(subject)).forEach(change -> breaks.add(subject + ": " + change));
          } else {
            breaks.add(subject + ": removed");
          }
        });
    return breaks;
  }

  private static List<String> changes(Set<String> old, Set<String> now) {
    List<String> changes = new ArrayList<>();
    for (String fact : old) {
      String change = "lost " + fact;
      boolean isKnown = changes.stream().anyMatch(whole -> isPartOf(change, whole));
      if (!now.contains(fact) && !isRequirement(fact) && !isKnown) {
        changes.add(change);
      }
    }
    for (String fact : now) {
      if (!old.contains(fact) && isRequirement(fact)) {
        changes.add("now " + fact);
      }
    }
    return changes;
  }

  /** A lost field takes its type and its own fields with it, and only the field is reported. */
  private static boolean isPartOf(String part, String whole) {
    return part.matches(Pattern.quote(whole) + "[ .,:\\[].*");
  }

  private static boolean isRequirement(String fact) {
    return fact.startsWith("requires ");
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    facts.forEach(
        (subject, ofSubject) -> {
          lines.add(subject);
          ofSubject.forEach(fact -> lines.add(INDENT + fact));
        });
    return lines;
  }
}
