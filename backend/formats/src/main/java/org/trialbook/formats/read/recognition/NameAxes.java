package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** What the title and the names of the sheet, the file and the folders may give. */
final class NameAxes {
  /** Tables whose differing names give nothing are pooled, which is seldom meant. */
  private static final int POOLED = -2;

  private static final int LONGEST_TITLE = 4;

  private final FoundTable found;
  private final Family family;
  private final Stated stated;

  NameAxes(FoundTable found, Family family, Stated stated) {
    this.found = found;
    this.family = family;
    this.stated = stated;
  }

  List<Axis> all() {
    List<Axis> axes = new ArrayList<>();
    functionSource()
        .ifPresent(
            source -> axes.add(Axis.optional(source, Evidence.of(Fact.FUNCTION, Evidence.KNOWN))));
    for (Source source : found.names().keySet()) {
      Siblings siblings = family.at(source);
      if (siblings.namesStatistics()) {
        axes.add(Axis.optional(source, Evidence.of(Fact.STATISTIC, Evidence.NAMED)));
      }
      if (siblings.differIn(Fact.RUN) && Name.of(found.name(source)).has(Meaning.RUN)) {
        axes.add(Axis.optional(source, Evidence.of(Fact.RUN, Evidence.KNOWN)));
      }
      siblings
          .parts()
          .forEach(part -> axes.add(Axis.optional(source.part(part.number()), part.evidence())));
      varying(source, siblings).ifPresent(axes::add);
    }
    axes.add(ownName());
    return axes;
  }

  /** The innermost name that has a function in it, as "F5" and "Heron_sphere" have. */
  Optional<Source> functionSource() {
    List<Source> sources =
        found.names().keySet().stream()
            .filter(source -> isShort(source) && Name.of(found.name(source)).hasFunction())
            .toList();
    return sources.stream()
        .filter(source -> family.at(source).areSeveral())
        .findFirst()
        .or(() -> sources.stream().findFirst());
  }

  /** The layout with a dimension and a suite from the names, if it has no other place for them. */
  Layout withTags(Layout layout) {
    Layout tagged = layout;
    for (Fact fact : List.of(Fact.DIMENSION, Fact.SUITE)) {
      boolean mustDiffer =
          fact == Fact.SUITE || stated.options().find(ReadOption.DIMENSION).isPresent();
      List<Source> sources =
          found.names().keySet().stream()
              .filter(source -> NameParts.tag(Name.of(found.name(source)), fact).isPresent())
              .toList();
      Optional<Source> source =
          sources.stream()
              .filter(one -> family.at(one).differIn(fact))
              .findFirst()
              .or(() -> sources.stream().filter(one -> !mustDiffer).findFirst());
      if (source.isPresent() && !layout.sources().containsKey(fact)) {
        tagged = tagged.with(fact, source.get());
      }
    }
    return tagged;
  }

  private Optional<Axis> varying(Source source, Siblings siblings) {
    if (siblings.needsAllWords()) {
      return Optional.of(new Axis(source.verbatim(), Evidence.of(Fact.ALGORITHM, 5), POOLED));
    }
    if (!siblings.restVaries() || !Siblings.isLabel(siblings.rest(found.name(source)))) {
      return Optional.empty();
    }
    Map<Fact, Integer> evidence = new EnumMap<>(Fact.class);
    evidence.putAll(siblings.restEvidence());
    if (Name.of(found.name(source)).hasFunction()) {
      evidence = Evidence.of(Fact.ALGORITHM, onlyDescribesFunction(source) ? 0 : 5);
    }
    return Optional.of(new Axis(source, evidence, onlyDescribesFunction(source) ? 0 : POOLED));
  }

  private boolean onlyDescribesFunction(Source source) {
    return Name.of(found.name(source)).hasFunction() && !family.at(source).restRecurs();
  }

  /** The name that stands in for the algorithm, or for the function, of a table that has none. */
  private Axis ownName() {
    List<Source> constant =
        Stream.concat(Stream.of(Source.FILE), found.names().keySet().stream())
            .filter(source -> !family.at(source).restVaries() && isShort(source))
            .filter(source -> Siblings.isLabel(family.at(source).rest(found.name(source))))
            .toList();
    Optional<Source> known =
        constant.stream()
            .filter(source -> Name.of(found.name(source)).has(Meaning.ALGORITHM))
            .findFirst();
    Optional<Source> other =
        constant.stream()
            .filter(
                source -> source.kind() == Source.Kind.FILE || source.kind() == Source.Kind.FOLDER)
            .findFirst();
    Source source = known.or(() -> other).orElseGet(this::lastResort);
    int ifUnknown = other.isPresent() ? 1 : 0;
    Map<Fact, Integer> evidence = Evidence.of(Fact.ALGORITHM, known.isPresent() ? 3 : ifUnknown);
    evidence.put(Fact.FUNCTION, asOnlyFunction());
    return Axis.optional(isPlainLoneFile(source) ? source.verbatim() : source, evidence);
  }

  private Source lastResort() {
    boolean hasFolder = found.names().containsKey(Source.folder(1));
    return hasFolder && family.differAt(Source.FILE) ? Source.folder(1) : Source.FILE;
  }

  /**
   * A table is about one function if its rows are runs, and it may be if they have unknown names.
   */
  private int asOnlyFunction() {
    Block block = stated.block();
    Column first = block.columns().get(0);
    if (block.roles().has(Role.REPETITION)) {
      return 1;
    }
    return first.holdsText() && block.roles().of(first).isEmpty() && !Block.namesStatistics(first)
        ? 0
        : -3;
  }

  private boolean isPlainLoneFile(Source source) {
    Name name = Name.of(found.name(source));
    boolean tagged = name.hasFunction() || name.meanings().stream().anyMatch(Meaning::isTag);
    return source.equals(Source.FILE)
        && !tagged
        && !family.at(source).areSeveral()
        && family.at(source).parts().isEmpty();
  }

  /** A caption may mention anything. */
  private boolean isShort(Source source) {
    return !source.equals(Source.TITLE)
        || family.at(source).areSeveral()
        || Name.of(found.name(source)).wordCount() <= LONGEST_TITLE;
  }
}
