package org.trialbook.formats.read.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTable.Entry;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOption.Plus;
import org.trialbook.formats.read.ReadOption.Values;
import org.trialbook.formats.read.Reading;

/** Collects the cells of a table of means into a published table. */
final class PublishedEntries {
  private static final int MOST_ENTRIES = 100_000;

  private final String name;
  private final Place source;
  private final Reading reading;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<List<Object>> places = new HashSet<>();

  /**
   * A cell's figures as {@link #digits} gives them.
   *
   * @param mark a sign or a verdict; it and the deviation may be empty
   */
  record Digits(String mean, String deviation, String mark) {}

  PublishedEntries(String name, Place source, Reading reading) {
    this.name = name;
    this.source = source;
    this.reading = reading;
    if (reading.options().is(ReadOption.DIRECTION, Direction.MAXIMIZE)) {
      throw source.error("a table of means and deviations can only be minimised.");
    }
  }

  /** A cell's number in ASCII with its printed digits; empty if it has no finite one. */
  static String digits(GridRow row, int column, NumberStyle style) {
    if (Numerals.isMissing(row.cell(column))) {
      return "";
    }
    double value = style.number(row, column, "figure");
    String printed = Numerals.toAscii(row.cell(column)).replace(',', '.');
    if (!Double.isFinite(value)) {
      return "";
    }
    return Decimals.parse(printed).equals(OptionalDouble.of(value))
        ? printed
        : Decimals.exact(value);
  }

  /** Adds the cell of the algorithm, problem and budget that the template gives. */
  void add(Place place, RunRecord template, int runs, Digits figures) {
    if (figures.mean().isEmpty()) {
      reading.warn(place, "a cell without a finite mean is left out.");
      return;
    }
    if (Decimals.parse(figures.deviation()).orElse(0) < 0) {
      throw place.error("the deviation " + figures.deviation() + " is negative.");
    }
    ProblemKey problem = reading.problem(place, template.problem());
    String algorithm = reading.label(place, template.algorithm());
    requireNew(place, algorithm, problem);
    entries.add(
        new Entry(
            algorithm,
            problem.suite(),
            problem.function(),
            problem.dimension(),
            reading.options().budget(problem.dimension(), template.budget()),
            runs > 0 ? runs : reading.options().number(ReadOption.RUNS),
            template.isError(),
            figures.mean(),
            figures.deviation(),
            verdict(place, figures.mark()),
            ""));
  }

  private void requireNew(Place place, String algorithm, ProblemKey problem) {
    if (!places.add(List.of(algorithm, problem.suite(), problem.function(), problem.dimension()))) {
      String function = ProblemKey.functionLabel(problem.function());
      throw place.error(
          Place.quote(algorithm) + " on " + function + " appears twice. Read one table at a time.");
    }
    if (entries.size() == MOST_ENTRIES) {
      throw place.error("the table is over the limit of 100,000 means.");
    }
  }

  private @Nullable Verdict verdict(Place place, String mark) {
    return switch (Numerals.toAscii(mark).toLowerCase(Locale.ROOT)) {
      case "" -> null;
      case "better" -> Verdict.BETTER;
      case "worse" -> Verdict.WORSE;
      case "same", "=", "≈", "~", "∼" -> Verdict.SAME;
      case "+" -> plus();
      case "-" -> plus().opposite();
      default -> throw place.error("the mark " + Place.quote(mark) + " is not +, - or =.");
    };
  }

  private Verdict plus() {
    return reading.options().is(ReadOption.PLUS, Plus.WORSE) ? Verdict.WORSE : Verdict.BETTER;
  }

  /**
   * Hands the table on.
   *
   * @param hasSigns whether its marks are signs, whose sense papers disagree on
   */
  void finish(boolean hasSigns) {
    if (entries.isEmpty()) {
      throw source.error("it holds no means.");
    }
    String reference = reference();
    if (hasSigns) {
      proposeSense(reference);
    }
    proposeUnknowns(entries.get(0));
    settleValues();
    reading.add(new PublishedTable(name, name, null, reference, List.of(), entries));
  }

  /** No error lies clearly below zero, so one such mean shows that all are objective values. */
  private void settleValues() {
    boolean negative = entries.stream().anyMatch(entry -> entry.meanValue() < -CecEdition.SOLVED);
    boolean errors = !negative && entries.stream().allMatch(Entry::isError);
    Values taken =
        reading.options().find(ReadOption.VALUES).orElse(errors ? Values.ERRORS : Values.OBJECTIVE);
    entries.replaceAll(entry -> copy(entry, taken == Values.ERRORS, entry.mark()));
  }

  private void proposeUnknowns(Entry first) {
    Map<Option<?>, Boolean> unknown = new LinkedHashMap<>();
    unknown.put(ReadOption.SUITE, first.suite().isEmpty());
    unknown.put(ReadOption.BUDGET, first.budget() == 0);
    unknown.put(ReadOption.DIMENSION, first.dimension() == 0);
    unknown.put(ReadOption.RUNS, first.runs() == 0);
    unknown.values().removeIf(isUnknown -> !isUnknown);
    unknown.keySet().forEach(option -> reading.leaveUnset(option, "the table does not say"));
  }

  /** The one column without marks, if the others have some. */
  private @Nullable String reference() {
    Set<String> unmarked = new LinkedHashSet<>();
    entries.forEach(entry -> unmarked.add(entry.algorithm()));
    int all = unmarked.size();
    entries.stream()
        .filter(entry -> entry.mark() != null)
        .map(Entry::algorithm)
        .forEach(unmarked::remove);
    return unmarked.size() == 1 && all > 1 ? unmarked.iterator().next() : null;
  }

  /** Takes the sense of the signs that agrees with more of the means. */
  private void proposeSense(@Nullable String reference) {
    Map<List<Object>, Double> referenceMeans = new HashMap<>();
    entries.stream()
        .filter(entry -> entry.algorithm().equals(reference))
        .forEach(entry -> referenceMeans.put(row(entry), entry.meanValue()));
    int agreement = 0;
    for (Entry entry : entries) {
      Double other = referenceMeans.get(row(entry));
      if (other != null && entry.mark() != null && entry.mark() != Verdict.SAME) {
        agreement +=
            Double.compare(other, entry.meanValue()) * (entry.mark() == Verdict.BETTER ? 1 : -1);
      }
    }
    String reason =
        agreement == 0 ? "the means do not show it" : "this sense agrees with the means";
    reading.propose(ReadOption.PLUS, agreement < 0 ? Plus.WORSE : Plus.BETTER, reason);
    if (agreement < 0 && reading.options().find(ReadOption.PLUS).isEmpty()) {
      entries.replaceAll(
          entry ->
              copy(entry, entry.isError(), entry.mark() == null ? null : entry.mark().opposite()));
    }
  }

  private static List<Object> row(Entry entry) {
    return List.of(entry.suite(), entry.function(), entry.dimension());
  }

  private static Entry copy(Entry entry, boolean isError, @Nullable Verdict mark) {
    return new Entry(
        entry.algorithm(),
        entry.suite(),
        entry.function(),
        entry.dimension(),
        entry.budget(),
        entry.runs(),
        isError,
        entry.mean(),
        entry.deviation(),
        mark,
        entry.misprint());
  }
}
