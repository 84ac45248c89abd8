package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Source;

/** The best ways to give facts to axes, each fact at most once. */
final class Assignments {
  private static final int MOST_KEPT = 300;

  private Assignments() {}

  /** The assignments that keep what the user has stated, the highest first. */
  static List<Scored> of(Choice choice, List<Axis> axes, Map<Fact, Source> stated) {
    long given = stated.values().stream().filter(source -> !source.equals(Source.NONE)).count();
    List<Scored> partial =
        List.of(
            new Scored(
                new Layout(stated, choice.columns()),
                choice.points() + (int) given * Evidence.NAMED));
    for (Axis axis : open(axes, stated)) {
      List<Scored> extended = new ArrayList<>();
      partial.forEach(scored -> extend(scored, axis, extended));
      extended.sort(Comparator.comparingInt(Scored::points).reversed());
      partial = extended.subList(0, Math.min(MOST_KEPT, extended.size()));
    }
    return partial;
  }

  private static void extend(Scored scored, Axis axis, List<Scored> extended) {
    axis.evidence()
        .forEach(
            (fact, points) -> {
              if (!scored.layout().sources().containsKey(fact)) {
                extended.add(scored.as(scored.layout().with(fact, axis.source()), points));
              }
            });
    if (axis.ifUnused() != Axis.REQUIRED) {
      extended.add(scored.as(scored.layout(), axis.ifUnused()));
    }
  }

  /** The axes that the user has given no fact, those that must have one first. */
  private static List<Axis> open(List<Axis> axes, Map<Fact, Source> stated) {
    List<Axis> open = new ArrayList<>(axes);
    stated.forEach(
        (fact, source) -> {
          if (source.partNumber() != 0) {
            open.removeIf(
                axis ->
                    axis.source().whole().equals(source.whole())
                        && (axis.source().partNumber() != 0 || axis.source().runsAcross()));
          } else {
            takenBy(open, fact, source).ifPresent(open::remove);
          }
        });
    open.sort(Comparator.comparing(axis -> axis.ifUnused() != Axis.REQUIRED));
    return open;
  }

  /**
   * Of several axes in one text, it is the one that offers the fact, or else the words left over.
   */
  private static Optional<Axis> takenBy(List<Axis> axes, Fact fact, Source source) {
    List<Axis> same =
        axes.stream()
            .filter(
                axis ->
                    axis.source().partNumber() == 0 && axis.source().whole().equals(source.whole()))
            .toList();
    return same.stream()
        .filter(axis -> axis.evidence().containsKey(fact))
        .findFirst()
        .or(() -> same.stream().reduce((first, last) -> last));
  }
}
