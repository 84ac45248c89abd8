package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ResultFormat;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Finds the sets of columns that may be a table's results. */
final class ResultChoices {
  private static final int MOST_SINGLES = 12;
  private static final int MAY_BE_MEASURES = -5;
  private static final int UNKNOWN_MEASURE = -3;
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)((var|column|unnamed:?) ?\\d+(_\\d+)?)?");

  private final Stated stated;
  private final Block block;
  private final LabelColumns labels;

  ResultChoices(Stated stated, LabelColumns labels) {
    this.stated = stated;
    this.labels = labels;
    block = stated.block();
  }

  List<Choice> all() {
    if (!stated.resultColumns().isEmpty()) {
      return List.of(statedChoice());
    }
    List<Column> free = block.columns().stream().filter(this::isFree).toList();
    if (free.stream().anyMatch(Column::hasDeviations)) {
      free =
          free.stream()
              .filter(column -> column.hasDeviations() || column.name().has(Meaning.ALGORITHM))
              .toList();
    }
    if (free.isEmpty()) {
      return lastResorts(column -> column.holdsText() && isResultHeading(column), 0);
    }
    if (free.stream().allMatch(column -> PLACEHOLDER.matcher(column.name().text()).matches())) {
      return UnheadedChoices.of(stated, free.stream().map(this::result).toList());
    }
    List<Choice> choices = headed(withHeadings(free));
    return choices.isEmpty() ? lastResorts(free::contains, Evidence.IMPLAUSIBLE) : choices;
  }

  private boolean isFree(Column column) {
    boolean mayHoldResults =
        column.holdsFigures()
            || column.holdsDamagedFigures()
            || (column.isEmpty() && isResultHeading(column));
    return mayHoldResults
        && block.roles().of(column).isEmpty()
        && !labels.numeric().contains(column)
        && !stated.settles(column);
  }

  private static boolean isResultHeading(Column column) {
    return column.name().isMeasureOnly() && column.name().quantity() != Quantity.OTHER;
  }

  /** Numbers to the right of the headings are notes, or a fault that reading the row will name. */
  private List<Column> withHeadings(List<Column> free) {
    for (Column column : free) {
      if (column.heading().isEmpty() && column.index() < block.width()) {
        throw block
            .place()
            .error(
                "column %d has no heading. Give it one, or name it in the option ignore-columns."
                    .formatted(column.index() + 1));
      }
    }
    return free.stream().filter(column -> !column.heading().isEmpty()).toList();
  }

  private Choice statedChoice() {
    List<Column> means = stated.columns(ReadOption.MEAN_COLUMN);
    List<Column> deviations = stated.columns(ReadOption.DEVIATION_COLUMN);
    List<Column> values = stated.columns(ReadOption.VALUE_COLUMN);
    if (deviations.size() > means.size() || (!values.isEmpty() && !means.isEmpty())) {
      throw block
          .place()
          .error("set either value-column, or mean-column with at most as many deviation-columns.");
    }
    List<ResultColumn> columns = new ArrayList<>();
    values.forEach(
        value ->
            columns.add(result(value).as(value.hasDeviations() ? Statistic.MEAN : Statistic.NONE)));
    means.forEach(mean -> columns.add(result(mean).as(Statistic.MEAN)));
    for (int index = 0; index < deviations.size(); index++) {
      ResultColumn own = result(deviations.get(index));
      columns.add(
          new ResultColumn(
              own.index(),
              own.name(),
              means.get(index).headings(),
              Statistic.DEVIATION,
              own.quantity()));
    }
    if (values.size() + means.size() == 1) {
      return new Choice(columns, Choice.Kind.MEASURES, 0);
    }
    return new Choice(
        columns, block.headings().isEmpty() ? Choice.Kind.UNHEADED : Choice.Kind.NAMES, 0);
  }

  private List<Choice> headed(List<Column> free) {
    List<ResultColumn> columns =
        NamedColumns.withOwnDeviations(
            free.stream().filter(column -> !isOther(column, free)).map(this::result).toList());
    Map<Boolean, List<ResultColumn>> byKind =
        columns.stream()
            .collect(
                Collectors.partitioningBy(
                    column ->
                        NamedColumns.name(column).isMeasureOnly()
                            && NamedColumns.name(column).quantity() != Quantity.OTHER));
    List<ResultColumn> measures = byKind.getOrDefault(true, List.of());
    List<ResultColumn> named = byKind.getOrDefault(false, List.of());
    if (isHeaderStated()) {
      return names(
          named.isEmpty() ? measures.stream().map(one -> one.as(Statistic.NONE)).toList() : named,
          0);
    }
    if (measures.isEmpty()) {
      return namesOrOneOfThem(named, free);
    }
    if (areNamesEvident(named, measures) || sumsUp(measures, named)) {
      return names(named, 0);
    }
    List<Choice> choices =
        new ArrayList<>(new MeasureChoices(stated, measures, labels.step().isPresent()).all());
    if (!areMeasuresEvident(measures, named)) {
      choices.addAll(names(named, -Evidence.LEAD_TO_READ));
    }
    return choices;
  }

  private boolean isHeaderStated() {
    return stated.sources().entrySet().stream()
        .anyMatch(entry -> entry.getKey() != Fact.STATISTIC && entry.getValue().runsAcross());
  }

  /** Whether it holds a time, a rank or a property of the problem. "Rank-DE" is an algorithm. */
  private static boolean isOther(Column column, List<Column> all) {
    Name name = column.name();
    if (name.quantity() != Quantity.OTHER || (name.text().length() == 1 && !column.isWhole())) {
      return false;
    }
    Optional<String> algorithm = name.find(Meaning.ALGORITHM);
    return algorithm.isEmpty()
        || all.stream()
            .map(Column::name)
            .anyMatch(
                other ->
                    other.quantity() != Quantity.OTHER
                        && other.find(Meaning.ALGORITHM).equals(algorithm));
  }

  private List<Choice> names(List<ResultColumn> named, int points) {
    List<ResultColumn> read = NamedColumns.read(named);
    boolean hasResults =
        read.stream()
            .anyMatch(
                one -> one.statistic() == Statistic.NONE || one.statistic() == Statistic.MEAN);
    return hasResults ? List.of(new Choice(read, Choice.Kind.NAMES, points)) : List.of();
  }

  /** Unknown headings name algorithms, or else they are measures of which one is the result. */
  private List<Choice> namesOrOneOfThem(List<ResultColumn> named, List<Column> free) {
    if (named.isEmpty() || areNamesEvident(named, List.of())) {
      return names(named, 0);
    }
    boolean besideMeasures = free.stream().anyMatch(column -> isCost(column.name()));
    boolean likeMeasures =
        named.stream().allMatch(column -> column.name().matches("[a-z]+(_[a-z]+)+"));
    boolean withQuantity =
        named.stream().anyMatch(column -> column.quantity() != Quantity.UNSTATED);
    boolean doubtful = (besideMeasures && !withQuantity) || likeMeasures;
    Map<List<String>, List<ResultColumn>> byLabel =
        NamedColumns.read(named).stream()
            .collect(
                Collectors.groupingBy(
                    NamedColumns::label, LinkedHashMap::new, Collectors.toList()));
    List<Choice> choices =
        new ArrayList<>(names(named, doubtful && byLabel.size() > 1 ? MAY_BE_MEASURES : 0));
    for (List<ResultColumn> one : byLabel.values().stream().limit(MOST_SINGLES).toList()) {
      boolean speaksOfResult =
          one.get(0).quantity().namesResult() && block.roles().has(Role.ALGORITHM);
      names(one, 0)
          .forEach(
              choice ->
                  choices.add(
                      new Choice(
                          choice.columns(),
                          Choice.Kind.MEASURES,
                          speaksOfResult ? 0 : UNKNOWN_MEASURE)));
    }
    return choices;
  }

  /** A time or a rate of success belongs to one algorithm, while a rank sums several up. */
  private static boolean isCost(Name name) {
    return name.isMeasureOnly()
        && name.find(Meaning.MEASURE)
            .filter(word -> !word.matches("rank.*|p.{0,6}|w.*"))
            .isPresent();
  }

  private boolean areNamesEvident(List<ResultColumn> named, List<ResultColumn> measures) {
    int needed = measures.isEmpty() ? 1 : 2;
    boolean algorithms =
        !block.roles().has(Role.ALGORITHM)
            && count(named, name -> name.has(Meaning.ALGORITHM)) >= (measures.size() > 1 ? 2 : 1);
    boolean functions =
        !block.roles().has(Role.FUNCTION) && count(named, Name::hasFunction) >= needed;
    long series =
        named.stream().filter(NamedColumns::isSeries).count()
            + count(named, name -> name.has(Meaning.DIMENSION));
    boolean withMeans =
        named.stream().filter(column -> column.statistic() == Statistic.MEAN).count() > 1
            && !block.roles().has(Role.ALGORITHM)
            && measures.stream().noneMatch(column -> column.quantity() != Quantity.UNSTATED);
    boolean asked = stated.options().is(ReadOption.FORMAT, ResultFormat.WIDE) && !named.isEmpty();
    return algorithms || functions || series >= needed || withMeans || asked;
  }

  private boolean areMeasuresEvident(List<ResultColumn> measures, List<ResultColumn> named) {
    long rivals =
        named.stream()
            .filter(
                column ->
                    !block.column(column.index()).isWhole() && column.name().matches(".*\\p{Lu}.*"))
            .count();
    boolean asked = stated.options().format().isPresent();
    return rivals < 2
        || asked
        || block.roles().has(Role.ALGORITHM)
        || measures.stream().map(ResultColumn::statistic).distinct().count() > 1;
  }

  /** Whether a column such as "Average" or "Best" is that of the named columns in every row. */
  private boolean sumsUp(List<ResultColumn> measures, List<ResultColumn> named) {
    return named.size() > 1
        && measures.stream()
            .filter(
                measure ->
                    measure.statistic() == Statistic.MEAN || measure.statistic() == Statistic.BEST)
            .anyMatch(
                measure -> block.sample().stream().allMatch(row -> sumsUp(measure, named, row)));
  }

  private boolean sumsUp(ResultColumn measure, List<ResultColumn> named, GridRow row) {
    double[] values =
        named.stream().mapToDouble(column -> block.column(column.index()).estimate(row)).toArray();
    double expected =
        (measure.statistic() == Statistic.MEAN
                ? Arrays.stream(values).average()
                : Arrays.stream(values).min())
            .orElseThrow();
    return Math.abs(block.column(measure.index()).estimate(row) - expected)
        <= 0.02 * Math.abs(expected);
  }

  private List<Choice> lastResorts(Predicate<Column> test, int points) {
    return block.columns().stream()
        .filter(test)
        .limit(MOST_SINGLES)
        .map(
            column ->
                new Choice(
                    List.of(result(column).as(Statistic.NONE)), Choice.Kind.MEASURES, points))
        .toList();
  }

  private ResultColumn result(Column column) {
    Name name = column.name();
    Statistic named =
        stated.is(Fact.STATISTIC, Source.NONE) && isHeaderStated()
            ? Statistic.NONE
            : name.statistic();
    Statistic statistic = column.hasDeviations() ? Statistic.MEAN : named;
    Quantity quantity = name.quantity() == Quantity.OTHER ? Quantity.UNSTATED : name.quantity();
    return new ResultColumn(
        column.index(), block.nameOf(column), column.headings(), statistic, quantity);
  }

  private static long count(List<ResultColumn> columns, Predicate<Name> test) {
    return columns.stream().map(NamedColumns::name).filter(test).count();
  }
}
