package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Statistic;

/** What each row of headings above the results may give; without headings, the columns' order. */
final class HeaderAxes {
  private static final int AS_ALGORITHMS = 3;
  private static final int AS_FUNCTIONS = 1;

  private final Stated stated;
  private final List<ResultColumn> columns;
  private final List<Axis> axes = new ArrayList<>();

  private HeaderAxes(Stated stated, Choice choice) {
    this.stated = stated;
    columns =
        choice.columns().stream()
            .filter(
                column ->
                    column.statistic() == Statistic.NONE || column.statistic() == Statistic.MEAN)
            .toList();
  }

  static List<Axis> of(Stated stated, Choice choice) {
    HeaderAxes found = new HeaderAxes(stated, choice);
    switch (choice.kind()) {
      case NAMES -> found.addLevels();
      case UNHEADED -> found.addOrder();
      case UNHEADED_STATISTICS ->
          found.axes.add(Axis.of(Source.COLUMNS, Evidence.of(Fact.STATISTIC, 0), true));
      case MEASURES -> {
        // Their headings say what the numbers are, and not whose.
      }
    }
    return found.axes;
  }

  private void addOrder() {
    if (columns.size() > 1) {
      axes.add(Axis.of(Source.COLUMNS, ordered(List.of(columns)), true));
    }
  }

  private Map<Fact, Integer> ordered(List<List<ResultColumn>> groups) {
    Series series = Series.across(stated.block(), groups, stated.maximize());
    Map<Fact, Integer> evidence = series.evidence(AS_FUNCTIONS);
    if (series.hasFixedOrder()) {
      evidence.put(Fact.RUN, Evidence.IMPLAUSIBLE);
    }
    return evidence;
  }

  private void addLevels() {
    List<List<String>> labels = columns.stream().map(NamedColumns::label).toList();
    requireDistinct(labels);
    for (int level = 0; level < labels.get(0).size(); level++) {
      int at = level;
      addLevel(level, labels.stream().map(label -> label.get(at)).toList());
    }
  }

  private void requireDistinct(List<List<String>> labels) {
    Set<List<String>> seen = new HashSet<>();
    for (List<String> label : labels) {
      if (!seen.add(label) && !stated.sources().containsValue(Source.COLUMNS)) {
        String heading = Place.quote(String.join(" ", label).strip());
        throw stated
            .block()
            .place()
            .error(
                "two columns have the same heading, "
                    + heading
                    + ". If they are runs, set the option run-from to columns.");
      }
    }
  }

  private void addLevel(int level, List<String> labels) {
    Source source = Source.header(level + 1);
    Set<Fact> tagged = EnumSet.noneOf(Fact.class);
    for (Fact fact : List.of(Fact.DIMENSION, Fact.SUITE, Fact.RUN, Fact.STEP)) {
      if (labels.stream().allMatch(label -> NameParts.tag(Name.of(label), fact).isPresent())) {
        tagged.add(fact);
        boolean varies = varies(labels, label -> NameParts.tag(Name.of(label), fact).orElseThrow());
        axes.add(Axis.of(source, tagEvidence(fact, level, labels), varies));
      }
    }
    List<String> rests =
        labels.stream().map(label -> NameParts.restOfHeading(label, tagged)).toList();
    boolean varies = varies(rests, rest -> rest);
    if (rests.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (rests.stream().allMatch(rest -> Numerals.isNumber(rest) || rest.matches("[VX]\\d+"))
        && varies) {
      axes.add(Axis.of(source, numbers(level, rests), true));
    } else if (!addFunctionsWithAlgorithms(source, rests)) {
      axes.add(Axis.of(source, Evidence.ofLabels(rests, AS_ALGORITHMS, AS_FUNCTIONS), varies));
    }
  }

  /** "Iteration 1" to "Iteration 30" may be runs, whose results rise as often as they fall. */
  private Map<Fact, Integer> tagEvidence(Fact fact, int level, List<String> labels) {
    Map<Fact, Integer> evidence = Evidence.of(fact, Evidence.NAMED);
    boolean iterations = fact == Fact.STEP && labels.get(0).matches("(?i)it.*");
    if (iterations
        && Series.across(stated.block(), inOrder(level), stated.maximize()).oftenWorsens()) {
      evidence.put(Fact.RUN, Evidence.NAMED);
    }
    return evidence;
  }

  private List<List<ResultColumn>> inOrder(int level) {
    Comparator<ResultColumn> byNumber =
        Comparator.comparingLong(
            column ->
                NameParts.tag(Name.of(column.headings().get(level)), Fact.STEP)
                    .map(Long::parseLong)
                    .orElse(0L));
    return groups(level).stream().map(group -> group.stream().sorted(byNumber).toList()).toList();
  }

  /** Headings such as "Heron F1", "Heron F2" and "Otter F1" give both. */
  private boolean addFunctionsWithAlgorithms(Source source, List<String> labels) {
    if (!labels.stream().allMatch(label -> Name.of(label).hasFunction())) {
      return false;
    }
    List<String> others =
        labels.stream()
            .map(label -> NameParts.restOfHeading(label, Set.of(Fact.FUNCTION)))
            .toList();
    long distinct = others.stream().distinct().count();
    boolean crossed = distinct < labels.stream().distinct().count() && !others.contains("");
    if (!crossed || (distinct == 1 && !Name.of(others.get(0)).has(Meaning.ALGORITHM))) {
      return false;
    }
    axes.add(Axis.of(source, Evidence.of(Fact.FUNCTION, Evidence.KNOWN), true));
    axes.add(Axis.of(source, Evidence.of(Fact.ALGORITHM, Evidence.KNOWN), distinct > 1));
    return true;
  }

  private Map<Fact, Integer> numbers(int level, List<String> labels) {
    List<String> distinct =
        labels.stream().map(label -> label.replaceFirst("^[VX]", "")).distinct().toList();
    int first = distinct.get(0).equals("0") ? 0 : 1;
    boolean consecutive =
        IntStream.range(0, distinct.size())
            .allMatch(at -> distinct.get(at).equals(String.valueOf(first + at)));
    Map<Fact, Integer> evidence = ordered(groups(level));
    if (!consecutive) {
      evidence.remove(Fact.RUN);
      evidence.put(Fact.ALGORITHM, 1);
      if (Evidence.areUsualDimensions(distinct)) {
        evidence.put(Fact.DIMENSION, 4);
      }
    } else if (!Numerals.isNumber(labels.get(0)) && distinct.size() < 5) {
      evidence.put(Fact.ALGORITHM, 4);
    }
    return evidence;
  }

  /** The columns in groups that agree in the other rows of headings. */
  private List<List<ResultColumn>> groups(int level) {
    Map<List<String>, List<ResultColumn>> groups =
        columns.stream()
            .collect(
                Collectors.groupingBy(
                    column -> otherLevels(column, level), LinkedHashMap::new, Collectors.toList()));
    return List.copyOf(groups.values());
  }

  private static List<String> otherLevels(ResultColumn column, int level) {
    List<String> others = new ArrayList<>(column.headings());
    others.remove(level);
    return others;
  }

  private static boolean varies(List<String> labels, UnaryOperator<String> part) {
    return labels.stream().map(part).distinct().count() > 1;
  }
}
