package org.trialbook.formats.read.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;

/** Takes from a name or a heading, such as "Heron_F5_D30_results", the words that give a fact. */
public final class NameParts {
  private static final Pattern PART = Pattern.compile("[^_\\s]+");
  private static final Pattern HYPHENATED_PART = Pattern.compile("[^-]+");
  private static final Set<Meaning> TAGS_IN_NAMES =
      Set.of(Meaning.DIMENSION, Meaning.SUITE, Meaning.RUN, Meaning.NUMBERED_FUNCTION);
  private static final Set<Meaning> ENDS_OF_NAMES =
      Set.of(Meaning.FILLER, Meaning.ERROR, Meaning.VALUE, Meaning.MEAN, Meaning.DEVIATION);
  private static final Set<Meaning> ENDS_OF_HEADINGS =
      Set.of(Meaning.FILLER, Meaning.ERROR, Meaning.VALUE);

  private NameParts() {}

  /** Underscores and spaces separate the parts; in a name without them, hyphens do. */
  public static List<String> parts(String text) {
    return matches(text).stream().map(MatchResult::group).toList();
  }

  /** A part, from 1 at the start or from -1 at the end; empty if there is none. */
  public static String part(String text, int number) {
    return match(text, number).map(MatchResult::group).orElse("");
  }

  /** Whether a part is a number by itself, unlike those of "D_30" and "Schwefel_2_22". */
  public static boolean isBareNumber(String text, int number) {
    Name name = Name.of(text);
    return !name.functionName().matches(".*\\d")
        && match(text, number)
            .filter(part -> part.group().matches("\\d{1,4}") && name.hasNumberAt(part.start()))
            .isPresent();
  }

  public static String withoutParts(String text, Collection<Integer> numbers) {
    StringBuilder rest = new StringBuilder(text);
    for (int number : numbers) {
      match(text, number)
          .ifPresent(
              part -> rest.replace(part.start(), part.end(), " ".repeat(part.group().length())));
    }
    return numbers.isEmpty() ? text : Name.tidy(rest.toString());
  }

  /** The number that a tag such as "D30" gives for a fact, or a suite's name. */
  public static Optional<String> tag(Name name, Fact fact) {
    return meanings(fact).stream()
        .filter(Meaning::isTag)
        .flatMap(tag -> name.find(tag).stream())
        .findFirst();
  }

  /** What is left of the name of a sheet, file or folder without the words for other facts. */
  public static String restOfName(String text, Collection<Fact> others) {
    Name name = Name.of(text);
    Set<Meaning> removed = meanings(others);
    removed.addAll(TAGS_IN_NAMES);
    Set<Meaning> ends = EnumSet.copyOf(ENDS_OF_NAMES);
    if (name.has(Meaning.ERROR) || name.has(Meaning.VALUE) || name.has(Meaning.MEAN)) {
      ends.add(Meaning.BEST);
    }
    return Name.of(withoutFunction(name, others)).without(removed, ends);
  }

  /** What is left of a heading or a label without the words for other facts. */
  public static String restOfHeading(String text, Collection<Fact> others) {
    Name name = Name.of(text);
    boolean measured = name.has(Meaning.ERROR) || name.has(Meaning.VALUE);
    Set<Meaning> ends = measured ? ENDS_OF_HEADINGS : Set.of();
    return Name.of(withoutFunction(name, others)).without(meanings(others), ends);
  }

  private static String withoutFunction(Name name, Collection<Fact> others) {
    String function = others.contains(Fact.FUNCTION) ? name.functionName() : "";
    return function.isEmpty() ? name.text() : Name.tidy(name.text().replace(function, ""));
  }

  private static Set<Meaning> meanings(Collection<Fact> facts) {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    facts.forEach(fact -> meanings.addAll(meanings(fact)));
    return meanings;
  }

  private static List<Meaning> meanings(Fact fact) {
    return switch (fact) {
      case ALGORITHM -> List.of();
      case FUNCTION -> List.of(Meaning.NUMBERED_FUNCTION);
      case DIMENSION -> List.of(Meaning.DIMENSION);
      case SUITE -> List.of(Meaning.SUITE);
      case RUN -> List.of(Meaning.RUN);
      case STEP -> List.of(Meaning.EVALUATIONS, Meaning.ITERATION);
      case STATISTIC -> new ArrayList<>(Meaning.STATISTICS);
    };
  }

  private static Optional<MatchResult> match(String text, int number) {
    List<MatchResult> parts = matches(text);
    int index = number > 0 ? number - 1 : parts.size() + number;
    return index >= 0 && index < parts.size() ? Optional.of(parts.get(index)) : Optional.empty();
  }

  private static List<MatchResult> matches(String text) {
    List<MatchResult> parts = PART.matcher(text).results().toList();
    return parts.size() > 1 ? parts : HYPHENATED_PART.matcher(text).results().toList();
  }
}
