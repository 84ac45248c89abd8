package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.layout.UnclearLayoutException;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/**
 * Chooses the layouts of an input's tables. Tables of one family that allow the same layouts pool
 * their evidence, so that one whose runs all ended at 0 is read as its siblings are.
 */
public final class Recognizer {
  private final ReadOptions options;
  private final IdentityHashMap<FoundTable, Family> families = new IdentityHashMap<>();
  private final Map<List<Object>, IntSummaryStatistics> pooledPoints = new HashMap<>();

  private record Ranked(
      FoundTable found, Family family, ReadOptions options, List<Ranking.Entry> entries) {
    List<Object> poolOf(Ranking.Entry entry) {
      Set<Map<String, String>> all =
          entries.stream().map(one -> one.scored().parameters()).collect(Collectors.toSet());
      return List.of(family, all, entry.scored().parameters());
    }
  }

  private Recognizer(ReadOptions options) {
    this.options = options;
  }

  /** One answer for each table, in their order. */
  public static List<Recognition> recognise(List<FoundTable> tables, ReadOptions options) {
    Recognizer recognizer = new Recognizer(options);
    Map<List<Object>, Family> byShape = new HashMap<>();
    for (FoundTable found : tables) {
      Family family = byShape.computeIfAbsent(Family.shape(found.block()), unused -> new Family());
      family.add(found);
      recognizer.families.put(found, family);
    }
    List<Supplier<Recognition>> pending = tables.stream().map(recognizer::rank).toList();
    return pending.stream().map(Supplier::get).toList();
  }

  /** Ranks a table's layouts now, and decides among them once its siblings are ranked too. */
  private Supplier<Recognition> rank(FoundTable found) {
    try {
      Block block = found.block();
      requireClearHeadings(block);
      Family family = Objects.requireNonNull(families.get(found));
      ReadOptions completed = KnownTools.complete(found, block, options);
      List<Ranking.Entry> entries =
          new Ranking(found, family, new Stated(found, block, completed)).best();
      if (entries.isEmpty()) {
        throw unrecognised(block);
      }
      Ranked ranked = new Ranked(found, family, completed, entries);
      for (Ranking.Entry entry : entries) {
        pooledPoints
            .computeIfAbsent(ranked.poolOf(entry), unused -> new IntSummaryStatistics())
            .accept(entry.scored().points());
      }
      return () -> decide(ranked);
    } catch (BadInputException cause) {
      return () -> new Recognition.Refused(found, cause);
    }
  }

  private static void requireClearHeadings(Block block) {
    if (block.sample().isEmpty()) {
      throw block.place().error("it has no row of results, only totals or remarks.");
    }
    if (block.sample().stream()
        .allMatch(row -> row.cell(row.start()).matches("(?i).+ vs\\.? .+"))) {
      throw block.place().error("its rows compare pairs of algorithms, and hold no results.");
    }
    Map<String, Column> byHeading = new HashMap<>();
    for (Column column : block.columns()) {
      Column first =
          byHeading.computeIfAbsent(
              column.name().text().toLowerCase(Locale.ROOT), unused -> column);
      boolean isResult = first.name().isMeasureOnly() && first.name().quantity().namesResult();
      boolean mustBeSingle = isResult || block.roles().of(first).isPresent();
      if (mustBeSingle && !first.equals(column) && !first.labels().equals(column.labels())) {
        throw block.place().error("two columns are headed " + Place.quote(first.heading()) + ".");
      }
    }
  }

  private Recognition decide(Ranked ranked) {
    IdentityHashMap<Ranking.Entry, Double> points = new IdentityHashMap<>();
    ranked
        .entries()
        .forEach(
            entry ->
                points.put(
                    entry,
                    Objects.requireNonNull(pooledPoints.get(ranked.poolOf(entry))).getAverage()));
    ToDoubleFunction<Ranking.Entry> pointsOf = entry -> points.getOrDefault(entry, 0.0);
    List<Ranking.Entry> entries =
        ranked.entries().stream().sorted(Comparator.comparingDouble(pointsOf).reversed()).toList();
    double best = pointsOf.applyAsDouble(entries.get(0));
    List<Ranking.Entry> close =
        entries.stream()
            .filter(entry -> best - pointsOf.applyAsDouble(entry) < Evidence.LEAD_TO_BE_SURE)
            .toList();
    List<Candidate> candidates = candidates(close);
    FoundTable found = ranked.found();
    if (best < Evidence.PLAUSIBLE) {
      return refusal(
          found,
          "its layout is not recognised. If one of these readings is right, add its flags:",
          candidates);
    }
    if (close.size() > 1 && best - pointsOf.applyAsDouble(close.get(1)) < Evidence.LEAD_TO_READ) {
      return refusal(
          found,
          "it can be read in more than one way. Add the flags of the right one:",
          candidates);
    }
    return new Recognition.Recognised(
        found,
        ranked.family(),
        entries.get(0).scored().layout(),
        ranked.options(),
        candidates.subList(1, candidates.size()));
  }

  private static Recognition refusal(FoundTable found, String cause, List<Candidate> candidates) {
    return new Recognition.Refused(
        found, new UnclearLayoutException(found.block().place().says(cause), candidates));
  }

  /** Each one's options also rule out the places that only the others use. */
  private static List<Candidate> candidates(List<Ranking.Entry> entries) {
    List<Candidate> candidates = new ArrayList<>();
    for (Ranking.Entry entry : entries) {
      Map<String, String> parameters = new LinkedHashMap<>(entry.scored().parameters());
      for (Fact fact : Fact.values()) {
        if (entries.stream().anyMatch(other -> other.scored().layout().has(fact))) {
          parameters.putIfAbsent(fact.option().name(), Source.NONE.toString());
        }
      }
      candidates.add(new Candidate(parameters, entry.description()));
    }
    return candidates;
  }

  private static BadInputException unrecognised(Block block) {
    if (block.roles().has(Role.ALGORITHM) && !block.roles().has(Role.FUNCTION)) {
      String cause =
          "there is no column 'function' among %s. Name its place in the option function-from, or the function itself in the option function.";
      return new UnclearLayoutException(
          block.place().says(cause.formatted(block.describeColumns())), List.of());
    }
    String columns =
        block.headings().isEmpty()
            ? "It has no headings."
            : "Its columns are " + block.describeColumns() + ".";
    String cause =
        "its layout is not recognised. %s A table needs an algorithm, a function and a result for"
            + " each number: name their places in the options algorithm-from, function-from (or"
            + " function) and value-column.";
    return new UnclearLayoutException(block.place().says(cause.formatted(columns)), List.of());
  }
}
