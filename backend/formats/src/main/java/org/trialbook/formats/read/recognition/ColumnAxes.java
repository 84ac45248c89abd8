package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** What each column of labels may give. */
final class ColumnAxes {
  private static final int MOST_UNKNOWN = 4;
  private static final int LONGEST_LABEL = 120;

  private final Stated stated;
  private final Block block;
  private final LabelColumns labels;
  private final List<ResultColumn> results;
  private final List<Axis> axes = new ArrayList<>();
  private int unknown;

  private ColumnAxes(Stated stated, LabelColumns labels, List<ResultColumn> results) {
    this.stated = stated;
    this.labels = labels;
    this.results = results;
    block = stated.block();
  }

  static List<Axis> of(Stated stated, LabelColumns labels, Choice choice) {
    ColumnAxes found = new ColumnAxes(stated, labels, choice.columns());
    for (Column column : stated.block().columns()) {
      boolean isResult = choice.columns().stream().anyMatch(one -> one.index() == column.index());
      boolean isNeeded =
          stated.block().roles().of(column).filter(Role.ALGORITHM::equals).isPresent();
      if (!isResult && (isNeeded || !column.isEmpty()) && !stated.settles(column)) {
        found.add(column);
      }
    }
    return found.axes;
  }

  private void add(Column column) {
    Source source = stated.sourceOf(column);
    Optional<Role> role = block.roles().of(column);
    if (Block.namesStatistics(column) && !stated.sources().containsKey(Fact.STATISTIC)) {
      addStatistics(column);
    } else if (labels.step().filter(column::equals).isPresent()) {
      axes.add(Axis.of(source, steps(column), true));
    } else if (role.isPresent() && role.get() != Role.INDEX) {
      byRole(column, role.get()).ifPresent(axes::add);
    } else if (column.holdsFigures() && (role.isPresent() || labels.numeric().contains(column))) {
      addNumbers(column);
    } else if (isLabelText(column) && unknown < MOST_UNKNOWN) {
      axes.add(Axis.optional(source, unnamed(column.labels(), column)));
    }
  }

  private boolean isLabelText(Column column) {
    boolean isFirst = column.equals(block.columns().get(0));
    return column.holdsText()
        && !column.holdsDamagedFigures()
        && (isFirst || column.name().quantity() == Quantity.UNSTATED)
        && column.labels().stream().allMatch(label -> label.length() < LONGEST_LABEL)
        && column.labels().stream()
            .anyMatch(label -> label.matches("(?!(?i)true$|false$).*\\p{L}.*"));
  }

  /** Labels such as "F1 mean" give a second fact. */
  private void addStatistics(Column column) {
    Source source = stated.sourceOf(column);
    axes.add(Axis.of(source, Evidence.of(Fact.STATISTIC, Evidence.NAMED), true));
    List<String> rests =
        column.labels().stream()
            .map(label -> NameParts.restOfHeading(label, Set.of(Fact.STATISTIC)))
            .toList();
    if (rests.stream().allMatch(rest -> Name.of(rest).namesSomething())) {
      axes.add(Axis.of(source, unnamed(rests, column), rests.stream().distinct().count() > 1));
    }
  }

  /** Some people call a run an iteration. Its results then rise as often as they fall. */
  private Map<Fact, Integer> steps(Column column) {
    Series series =
        Series.down(block, Series.groups(block, labels.identity()), results, stated.maximize());
    Map<Fact, Integer> evidence = Evidence.of(Fact.STEP, Evidence.NAMED);
    boolean numbered = block.roles().has(Role.REPETITION) || block.roles().has(Role.SEED);
    if (!numbered && series.oftenWorsens() && column.heading().matches("(?i)it.*")) {
      evidence.put(Fact.RUN, Evidence.NAMED + Evidence.LEAD_TO_READ);
    }
    return evidence;
  }

  private Optional<Axis> byRole(Column column, Role role) {
    Source source = stated.sourceOf(column);
    return switch (role) {
      case ALGORITHM -> Optional.of(named(column, Fact.ALGORITHM, Fact.FUNCTION));
      case FUNCTION -> Optional.of(named(column, Fact.FUNCTION, Fact.ALGORITHM));
      case INSTANCE ->
          Optional.of(
              Axis.optional(
                  source, Evidence.of(Fact.FUNCTION, column.holdsText() ? Evidence.KNOWN : 4)));
      case SUITE -> Optional.of(headed(source, Fact.SUITE));
      case DIMENSION -> Optional.of(headed(source, Fact.DIMENSION));
      case REPETITION -> Optional.of(headed(source, Fact.RUN));
      default -> Optional.empty();
    };
  }

  private static Axis headed(Source source, Fact fact) {
    return new Axis(source, Evidence.of(fact, Evidence.NAMED), Evidence.CONTRARY);
  }

  /** Papers put "Algorithm" in the corner above the functions, to head the row beside it. */
  private Axis named(Column column, Fact fact, Fact other) {
    Map<Fact, Integer> evidence = Evidence.of(fact, Evidence.NAMED);
    int asOther = Evidence.ofLabels(column.labels(), 0, 0).getOrDefault(other, 0);
    if (asOther > 0 && results.size() > 1 && column.equals(block.columns().get(0))) {
      evidence.put(other, asOther);
    }
    return new Axis(stated.sourceOf(column), evidence, Evidence.CONTRARY);
  }

  private Map<Fact, Integer> unnamed(List<String> texts, Column column) {
    for (Fact fact : List.of(Fact.DIMENSION, Fact.RUN, Fact.STEP, Fact.SUITE)) {
      boolean tagged =
          texts.stream()
              .map(Name::of)
              .allMatch(
                  name ->
                      NameParts.tag(name, fact).isPresent()
                          && !name.hasFunction()
                          && !name.has(Meaning.ALGORITHM));
      if (tagged
          && texts.stream().map(text -> NameParts.tag(Name.of(text), fact)).distinct().count()
              == texts.stream().distinct().count()) {
        return Evidence.of(fact, Evidence.NAMED);
      }
    }
    boolean isLeft = column.index() < results.get(0).index();
    int asFunctions = (isLeft ? 1 : -1) + (unknown++ == 0 ? 1 : 0);
    return Evidence.ofLabels(texts, isLeft ? 1 : -1, asFunctions);
  }

  private void addNumbers(Column column) {
    if (onlyNumbersRows(column)) {
      return;
    }
    Source source = stated.sourceOf(column);
    boolean startsLow = column.labels().stream().limit(2).allMatch(label -> label.matches("[012]"));
    if (column.varies() && (column.isRising() || startsLow)) {
      axes.add(new Axis(source, counts(column), Evidence.CONTRARY));
      return;
    }
    Map<Fact, Integer> evidence = Evidence.of(Fact.FUNCTION, unknown++ == 0 ? 2 : 1);
    if (column.heading().isEmpty() && Evidence.areUsualDimensions(column.labels())) {
      evidence.put(Fact.DIMENSION, Evidence.KNOWN);
    }
    axes.add(Axis.optional(source, evidence));
  }

  /** An index from 0, or one beside the rows' names, says no more than their order does. */
  private boolean onlyNumbersRows(Column column) {
    boolean fromOne = column.labels().get(0).equals("1");
    if (!column.isCounter()) {
      return !column.varies() && column.heading().isEmpty() && !fromOne;
    }
    List<Column> others = labels.identity();
    boolean rowsNamed =
        !others.isEmpty() && Series.groups(block, others).size() == block.sample().size();
    return !fromOne || rowsNamed || block.columns().stream().anyMatch(this::isLabelText);
  }

  /** Runs are numbered without gaps, while functions and steps need not be. */
  private Map<Fact, Integer> counts(Column column) {
    List<List<GridRow>> groups = Series.groups(block, labels.identity());
    Map<Fact, Integer> evidence =
        Series.down(block, groups, results, stated.maximize()).evidence(3);
    if (column.isRising() && !column.isCounter()) {
      evidence.remove(Fact.RUN);
    }
    return evidence;
  }
}
