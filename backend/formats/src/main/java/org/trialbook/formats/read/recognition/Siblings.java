package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Statistic;

/** The names that tables of one shape have in one place, and the ways in which those differ. */
final class Siblings {
  private static final int MOST_PARTS = 4;

  private final List<String> names;
  private final Set<Fact> varyingTags = EnumSet.noneOf(Fact.class);
  private final List<Part> parts = new ArrayList<>();
  private final boolean namesStatistics;
  private final List<String> rests;
  private final boolean restVaries;
  private final boolean restRecurs;
  private final boolean needsAllWords;
  private final boolean countsFromZero;
  private final Map<Fact, Integer> restEvidence;

  /** A part of the names that may give a fact of its own, by its number from the end. */
  record Part(int number, Map<Fact, Integer> evidence) {}

  Siblings(List<String> all) {
    names = all.stream().distinct().toList();
    for (Fact fact : List.of(Fact.DIMENSION, Fact.SUITE, Fact.RUN)) {
      if (count(name -> NameParts.tag(Name.of(name), fact)) > 1) {
        varyingTags.add(fact);
      }
    }
    Set<Statistic> statistics =
        names.stream().map(name -> Name.of(name).statistic()).collect(Collectors.toSet());
    boolean summarises =
        statistics.contains(Statistic.MEAN) || statistics.contains(Statistic.DEVIATION);
    namesStatistics = statistics.size() > 1 && (summarises || !statistics.contains(Statistic.NONE));
    findNumberedParts();
    if (parts.isEmpty()) {
      findCrossedPart();
    }
    rests = names.stream().map(this::rest).distinct().toList();
    restVaries =
        rests.stream().filter(Siblings::isLabel).count() > 1
            || (rests.size() > 1 && names.stream().anyMatch(name -> Name.of(name).hasFunction()));
    restRecurs =
        rests.size() < count(name -> List.of(rest(name), function(name)))
            || count(Siblings::function) < rests.size();
    needsAllWords =
        parts.isEmpty()
            && !namesStatistics
            && names.size() > rests.size()
            && names.stream().noneMatch(Siblings::isTagged);
    countsFromZero = names.stream().anyMatch(name -> name.matches("(.*\\D)?0+(\\D.*)?"));
    restEvidence =
        restVaries
            ? Evidence.ofLabels(
                names.stream()
                    .map(this::withoutParts)
                    .filter(name -> !Name.of(name).isMeasureOnly())
                    .toList(),
                5,
                3)
            : Map.of();
  }

  boolean areSeveral() {
    return names.size() > 1;
  }

  boolean differIn(Fact fact) {
    return varyingTags.contains(fact);
  }

  /** Whether they are called "mean", "std" and the like. */
  boolean namesStatistics() {
    return namesStatistics;
  }

  List<Part> parts() {
    return parts;
  }

  /** Whether they differ apart from their tags, statistics and parts. */
  boolean restVaries() {
    return restVaries;
  }

  /**
   * Whether one rest goes with several functions; "F1_Bowl" and "F2_Ridge" only describe theirs.
   */
  boolean restRecurs() {
    return restRecurs;
  }

  Map<Fact, Integer> restEvidence() {
    return restEvidence;
  }

  /** Whether two of them differ only in words such as "final", as "DE" and "DE_final" do. */
  boolean needsAllWords() {
    return needsAllWords && rests.stream().anyMatch(Siblings::isLabel);
  }

  boolean countsFromZero() {
    return countsFromZero;
  }

  /** A name without its tags, statistic, parts and well-known function. */
  String rest(String name) {
    Set<Fact> others =
        namesStatistics ? Set.of(Fact.FUNCTION, Fact.STATISTIC) : Set.of(Fact.FUNCTION);
    return NameParts.restOfName(withoutParts(name), others);
  }

  static boolean isLabel(String rest) {
    return Name.of(rest).namesSomething();
  }

  private String withoutParts(String name) {
    return NameParts.withoutParts(name, parts.stream().map(Part::number).toList());
  }

  private static String function(String name) {
    return NameParts.tag(Name.of(name), Fact.FUNCTION).orElseGet(Name.of(name)::functionName);
  }

  private static boolean isTagged(String name) {
    return Name.of(name).hasFunction()
        || Name.of(name).meanings().stream().anyMatch(Meaning::isTag);
  }

  /** Bare numbers are a function and then a dimension, as in the competitions; or else runs. */
  private void findNumberedParts() {
    List<Integer> numbered = new ArrayList<>();
    for (int number = -MOST_PARTS; number < 0; number++) {
      int at = number;
      if (names.stream().allMatch(name -> NameParts.isBareNumber(name, at))) {
        numbered.add(number);
      }
    }
    for (int number : numbered) {
      List<String> values =
          names.stream().map(name -> NameParts.part(name, number)).distinct().toList();
      if (values.size() > 1 || numbered.size() == 2) {
        parts.add(
            new Part(number, numberEvidence(values, number == numbered.get(0), numbered.size())));
      }
    }
  }

  private static Map<Fact, Integer> numberEvidence(
      List<String> values, boolean isFirst, int numbers) {
    Map<Fact, Integer> evidence = new EnumMap<>(Fact.class);
    boolean dimensions = Evidence.areUsualDimensions(values);
    boolean small =
        values.stream().allMatch(value -> Integer.parseInt(value) <= Math.max(60, values.size()));
    if (dimensions) {
      evidence.put(Fact.DIMENSION, numbers > 1 && !isFirst ? 5 : 3);
    }
    if (small) {
      evidence.put(Fact.FUNCTION, isFirst && (numbers > 1 || !dimensions) ? 3 : 1);
    }
    if (small && values.size() > 1 && !dimensions) {
      evidence.put(Fact.RUN, 3);
    }
    return evidence;
  }

  /** In "Heron_bowl", "Heron_ridge", "Otter_bowl" and "Otter_ridge", each half recurs. */
  private void findCrossedPart() {
    long firsts = count(name -> NameParts.withoutParts(name, List.of(-1)));
    List<String> lasts = names.stream().map(name -> NameParts.part(name, -1)).distinct().toList();
    boolean crossed =
        firsts > 1 && lasts.size() > 1 && firsts * lasts.size() * 3 <= names.size() * 4L;
    if (crossed
        && !namesStatistics
        && names.stream().noneMatch(Siblings::isTagged)
        && lasts.stream().allMatch(Siblings::isLabel)) {
      parts.add(new Part(-1, Evidence.ofLabels(lasts, 3, 4)));
    }
  }

  private long count(Function<String, ?> part) {
    return names.stream().map(part).distinct().count();
  }
}
