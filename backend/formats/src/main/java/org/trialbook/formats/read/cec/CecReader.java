package org.trialbook.formats.read.cec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.CecCheckpoints;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOption.NameOrder;
import org.trialbook.formats.read.ReadOption.Numbering;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.table.Table;

/**
 * Reads one algorithm's CEC matrices. Their names and shape are all there is to tell the suite, the
 * budget and the numbering by, so these are proposed from all of them together.
 */
final class CecReader {
  /** Other competitions ask for the same matrices, on their own functions and budgets. */
  private static final Pattern OTHER_SUITE =
      Pattern.compile("(?i)(?<![a-z])(gnbg|bbob|lsgo)(?![a-z])");

  private static final int MOST_FUNCTIONS = 30;
  private static final List<Integer> USUAL_DIMENSIONS = List.of(2, 5, 10, 15, 20, 30, 50, 100);

  private final Reading reading;
  private final List<Table> tables;
  private final List<CecName> names;
  private final int checkpointCount;
  private final Optional<CecEdition> edition;
  private final Optional<String> otherSuite;
  private final boolean swapped;

  CecReader(Reading reading, List<Table> tables) {
    this.reading = reading;
    this.tables = tables;
    names = tables.stream().flatMap(table -> CecName.parse(table.title()).stream()).toList();
    CecMatrix first = CecMatrix.read(tables.get(0).grid(), reading);
    checkpointCount = first.checkpointCount();
    edition = edition(first);
    Matcher named = OTHER_SUITE.matcher(tables.get(0).folders() + tables.get(0).title());
    otherSuite =
        named.find() ? Optional.of(named.group().toLowerCase(Locale.ROOT)) : Optional.empty();
    swapped = proposeNameOrder();
  }

  private Optional<CecEdition> edition(CecMatrix first) {
    String hint = reading.options().find(ReadOption.SUITE).orElse(tables.get(0).folders());
    boolean flagged = names.stream().anyMatch(name -> !name.variant().isEmpty());
    List<CecEdition> fitting =
        Arrays.stream(CecEdition.values())
            .filter(candidate -> candidate.checkpointCount() == checkpointCount)
            .toList();
    if (fitting.contains(CecEdition.CEC2021) && (flagged || first.counts().length > 0)) {
      return Optional.of(flagged ? CecEdition.CEC2021 : CecEdition.CEC2022);
    }
    return fitting.stream()
        .filter(
            candidate ->
                hint.matches("(?s).*(?<!\\d)" + candidate.name().substring(3) + "(?!\\d).*"))
        .findFirst()
        .or(() -> fitting.stream().findFirst());
  }

  private boolean proposeNameOrder() {
    if (names.stream().allMatch(CecName::isTagged)) {
      return false;
    }
    boolean official = fits(false);
    boolean reversed = fits(true);
    String reason =
        official == reversed
            ? "the names do not show which number is which, and this is the official order"
            : "only this order gives the competition's dimensions";
    NameOrder order =
        reversed && !official ? NameOrder.DIMENSION_FUNCTION : NameOrder.FUNCTION_DIMENSION;
    return reading.propose(ReadOption.NAME_ORDER, order, reason) == NameOrder.DIMENSION_FUNCTION;
  }

  private boolean fits(boolean reversed) {
    List<Integer> dimensions = edition.map(CecEdition::dimensions).orElse(USUAL_DIMENSIONS);
    return names.stream()
        .allMatch(
            name ->
                dimensions.contains(name.dimension(reversed))
                    && name.function(reversed) <= MOST_FUNCTIONS);
  }

  void readAll(String algorithm) {
    String suite = proposeSuite();
    boolean renumbered = proposeNumbering(Labels.suite(Place.of(algorithm), suite));
    for (Table table : tables) {
      Place place = Place.of(table.grid().name());
      reading.direction(place, false);
      if (reading.options().is(ReadOption.DIRECTION, Direction.MAXIMIZE)) {
        throw place.error("a CEC matrix holds errors, which cannot be maximised.");
      }
      ProblemKey problem = reading.problem(place, problem(table, suite, renumbered));
      readMatrix(table, RunRecord.builder(algorithm, problem).build());
    }
  }

  private String proposeSuite() {
    if (otherSuite.isPresent()) {
      return reading.propose(ReadOption.SUITE, otherSuite.get(), "the names say so");
    }
    String shape = "it is a matrix of " + checkpointCount + " checkpoints";
    return reading.propose(ReadOption.SUITE, edition.map(CecEdition::suite).orElse(""), shape);
  }

  /** Teams that dropped CEC 2017's withdrawn F2 have 29 functions, and may number them 1-29. */
  private boolean proposeNumbering(String suite) {
    Set<Integer> functions =
        names.stream().map(name -> name.function(swapped)).collect(Collectors.toSet());
    if (!suite.equals(CecEdition.CEC2017.suite()) || functions.contains(MOST_FUNCTIONS)) {
      return reading.options().is(ReadOption.NUMBERING, Numbering.WITHOUT_F2);
    }
    boolean closedGap = functions.containsAll(List.of(2, MOST_FUNCTIONS - 1));
    String reason =
        closedGap
            ? "the files run to 29, so 2-29 are read as F3-F30"
            : "the files do not show whether F3-F30 were renumbered 2-29, as some teams do";
    Numbering likely = closedGap ? Numbering.WITHOUT_F2 : Numbering.OFFICIAL;
    return reading.propose(ReadOption.NUMBERING, likely, reason) == Numbering.WITHOUT_F2;
  }

  private ProblemKey problem(Table table, String suite, boolean renumbered) {
    Optional<CecName> parsed = CecName.parse(table.title());
    if (parsed.isEmpty()) {
      String advice =
          "its name does not give the function and dimension, as Name_5_10.txt would. Rename it,"
              + " or set the options function and dimension.";
      Optional<String> function = reading.options().find(ReadOption.FUNCTION);
      return new ProblemKey(
          suite, function.orElseThrow(() -> table.file().place().error(advice)), 1, 0);
    }
    CecName name = parsed.get();
    int number = name.function(swapped);
    String function = String.valueOf(renumbered && number > 1 ? number + 1 : number);
    boolean wholeSuite = name.variant().isEmpty() || name.variant().equals("111");
    return new ProblemKey(
        suite,
        wholeSuite ? function : "F" + function + " (" + name.variant() + ")",
        1,
        name.dimension(swapped));
  }

  private void readMatrix(Table table, RunRecord template) {
    Place place = Place.of(table.grid().name());
    CecMatrix matrix = CecMatrix.read(table.grid(), reading);
    if (matrix.checkpointCount() != checkpointCount) {
      String other = tables.get(0).grid().name() + " has " + checkpointCount;
      throw place.error("it has " + matrix.checkpointCount() + " checkpoints, but " + other + ".");
    }
    long budget = budget(matrix, template.problem());
    long[] checkpoints = checkpoints(matrix, template.problem(), budget);
    if (checkpoints.length == 0 && checkpointCount > 1) {
      reading.warn(
          place,
          "its "
              + checkpointCount
              + " checkpoints are unknown, so only the last is read, as the final"
              + " error. Check that the file is whole, or set the options suite and budget.");
    }
    new CecRuns(place, matrix, checkpoints, reading)
        .add(template.toBuilder().budget(budget).build());
  }

  private long budget(CecMatrix matrix, ProblemKey problem) {
    int dimension = problem.dimension();
    if (matrix.labels().length > 0) {
      return reading.options().budget(dimension, matrix.labels()[matrix.labels().length - 1]);
    }
    long usual =
        edition
            .filter(rules -> otherSuite.isEmpty())
            .map(rules -> rules.budget(dimension))
            .or(() -> suiteBudget(problem))
            .orElse(0L);
    if (usual > 0) {
      String reason = "the rules set it for D = " + dimension;
      reading.propose(ReadOption.BUDGET, new EvaluationBudget(usual, false), reason);
    } else {
      reading.leaveUnset(ReadOption.BUDGET, "the file does not say");
    }
    return reading.options().budget(dimension, usual);
  }

  private Optional<Long> suiteBudget(ProblemKey problem) {
    return reading
        .catalog()
        .findSuite(problem.suite())
        .map(suite -> suite.protocol().budget().applyAsLong(problem.dimension()));
  }

  private long[] checkpoints(CecMatrix matrix, ProblemKey problem, long budget) {
    if (matrix.labels().length == checkpointCount) {
      return matrix.labels();
    }
    long[] known =
        edition
            .map(rules -> rules.checkpoints(budget, problem.dimension()))
            .orElseGet(() -> CecCheckpoints.of(reading.catalog(), problem, budget));
    return budget > 0 && known.length == checkpointCount ? known : new long[0];
  }
}
