package org.trialbook.formats.read.recognition;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;

/**
 * The points by which layouts are ranked. Habits count 1 to 5, and what a table says counts more.
 */
final class Evidence {
  /** A heading or a tag names the fact, as "solver" and "Run 3" do. */
  static final int NAMED = 8;

  /** The labels are well-known algorithms or functions. */
  static final int KNOWN = 6;

  /** The labels are well known as something else. */
  static final int CONTRARY = -4;

  /** Never chosen, but offered if nothing else is. */
  static final int IMPLAUSIBLE = -100;

  /** The least that a layout needs. */
  static final int PLAUSIBLE = 1;

  /** With a smaller lead over the next layout, the table is refused. */
  static final int LEAD_TO_READ = 2;

  /** With a smaller lead, the user is warned and told of the next layout. */
  static final int LEAD_TO_BE_SURE = 4;

  private static final int LABELS_JUDGED = 100;

  private Evidence() {}

  /**
   * What some labels show of being algorithms or functions. Labels such as "mean" and "time" are
   * neither.
   *
   * @param asAlgorithms the points for labels that are not known, which habit gives to their place
   */
  static Map<Fact, Integer> ofLabels(List<String> labels, int asAlgorithms, int asFunctions) {
    List<Name> names = labels.stream().distinct().limit(LABELS_JUDGED).map(Name::of).toList();
    double functions = share(names, Name::hasFunction);
    double algorithms = share(names, name -> name.has(Meaning.ALGORITHM));
    Map<Fact, Integer> points = new EnumMap<>(Fact.class);
    if (share(names, name -> name.text().length() > 2 && name.isMeasureOnly()) > 0.5) {
      return points;
    }
    boolean areFunctions = functions >= 0.3 && functions >= algorithms;
    boolean areAlgorithms = algorithms > 0 && !areFunctions;
    points.put(Fact.ALGORITHM, asAlgorithms + bonus(areAlgorithms, areFunctions));
    points.put(Fact.FUNCTION, asFunctions + bonus(areFunctions, areAlgorithms));
    return points;
  }

  static Map<Fact, Integer> of(Fact fact, int points) {
    Map<Fact, Integer> evidence = new EnumMap<>(Fact.class);
    evidence.put(fact, points);
    return evidence;
  }

  /** Whether all the numbers are dimensions that benchmarks commonly have. */
  static boolean areUsualDimensions(List<String> numbers) {
    return numbers.stream()
        .allMatch(text -> text.matches("2|5|10|15|20|30|40|50|100|200|500|1000"));
  }

  private static int bonus(boolean inFavour, boolean against) {
    return (inFavour ? KNOWN : 0) + (against ? CONTRARY : 0);
  }

  private static double share(List<Name> names, Predicate<Name> test) {
    return names.stream().filter(test).count() / (double) Math.max(1, names.size());
  }
}
