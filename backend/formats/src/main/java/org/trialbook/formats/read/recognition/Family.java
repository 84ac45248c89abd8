package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** The tables of an input that have one shape. What their names differ in tells what they hold. */
public final class Family {
  private static final Set<Meaning> SHAPING =
      Set.of(Meaning.RUN, Meaning.ITERATION, Meaning.EVALUATIONS, Meaning.MEAN, Meaning.DEVIATION);
  private static final Set<Role> FACTS =
      Set.of(Role.ALGORITHM, Role.FUNCTION, Role.REPETITION, Role.STEP);

  private final List<FoundTable> members = new ArrayList<>();
  private final Map<Source, Siblings> siblings = new HashMap<>();

  Family() {}

  /** What is equal for the tables of a family. */
  static List<Object> shape(Block block) {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    block.columns().stream()
        .filter(Column::holdsFigures)
        .forEach(column -> meanings.addAll(column.name().meanings()));
    meanings.retainAll(SHAPING);
    List<Role> roles = block.roles().all().stream().filter(FACTS::contains).toList();
    return List.of(block.headings().isEmpty(), roles, meanings);
  }

  void add(FoundTable table) {
    members.add(table);
  }

  /** Whether one of the names in a place has the number 0. */
  public boolean countsFromZero(Source source) {
    return at(source).countsFromZero();
  }

  /** Whether the tables have different names in a place. */
  public boolean differAt(Source source) {
    return at(source).areSeveral();
  }

  Siblings at(Source source) {
    return siblings.computeIfAbsent(
        source.whole(),
        place ->
            new Siblings(
                members.stream()
                    .map(member -> member.name(place))
                    .filter(name -> !name.isEmpty())
                    .toList()));
  }
}
