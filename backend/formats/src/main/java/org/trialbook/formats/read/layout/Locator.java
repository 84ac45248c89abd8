package org.trialbook.formats.read.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Applies a layout to a table: gives each fact of the number in any row and column of results. */
public final class Locator {
  private final Layout layout;
  private final Block block;
  private final Map<Source, String> names;
  private final Map<Fact, Lookup> lookups = new EnumMap<>(Fact.class);
  private final List<Qualifier> keys;
  private final List<Qualifier> variants;

  /**
   * One number of a table.
   *
   * @param rowNumber among the rows of results, from 1
   * @param position among the layout's columns of results, from 0
   */
  public record Cell(GridRow row, long rowNumber, int position) {
    /** Another cell of its row. */
    public Cell at(int otherPosition) {
      return new Cell(row, rowNumber, otherPosition);
    }
  }

  private interface Lookup {
    String at(Cell cell);
  }

  private record Qualifier(String prefix, Lookup value) {}

  /** Takes the table with the names around it, by their places. */
  public Locator(Layout layout, Block block, Map<Source, String> names) {
    this.layout = layout;
    this.block = block;
    this.names = names;
    for (Fact fact : Fact.values()) {
      lookups.put(fact, lookup(layout.source(fact), fact));
    }
    keys = layout.keys().stream().map(key -> qualifier(key, Fact.FUNCTION)).toList();
    variants = layout.variants().stream().map(place -> qualifier(place, Fact.ALGORITHM)).toList();
  }

  /** The fact as the table spells it; empty if the layout has no place for it. */
  public String label(Fact fact, Cell cell) {
    return lookups.getOrDefault(fact, unused -> "").at(cell);
  }

  /** The algorithm with its variant, such as "DE (CR=0.9)". */
  public String algorithm(Cell cell, String otherwise) {
    String name = layout.has(Fact.ALGORITHM) ? label(Fact.ALGORITHM, cell) : otherwise;
    return variants.isEmpty() ? name : name + " (" + pairs(variants, cell) + ")";
  }

  /** The function with its keys, such as "F1 (noise=0.1)". */
  public String function(Cell cell, String otherwise) {
    if (!layout.has(Fact.FUNCTION)) {
      return keys.isEmpty() ? otherwise : pairs(keys, cell);
    }
    String label = label(Fact.FUNCTION, cell);
    String function = Numerals.isMissing(label) ? "" : label;
    if (keys.isEmpty() || function.isEmpty()) {
      return function;
    }
    String plain = Labels.function(cell.row().place(), function);
    return ProblemKey.functionLabel(plain) + " (" + pairs(keys, cell) + ")";
  }

  public Statistic statistic(Cell cell) {
    Source source = layout.source(Fact.STATISTIC);
    if (source.kind() == Source.Kind.ROWS) {
      return cell.rowNumber() % 2 == 1 ? Statistic.MEAN : Statistic.DEVIATION;
    }
    if (!source.isColumn() && !source.isName()) {
      return layout.results().get(cell.position()).statistic();
    }
    Name name = Name.of(label(Fact.STATISTIC, cell));
    if (name.quantity() == Quantity.OTHER && source.isColumn()) {
      return Statistic.OTHER;
    }
    // "Heron.csv" beside "Heron_std.csv" holds the means.
    boolean unnamedMean = source.isName() && name.statistic() == Statistic.NONE;
    return unnamedMean ? Statistic.MEAN : name.statistic();
  }

  /** The column that a place names. */
  public Optional<Column> column(Source source) {
    return source.isColumn() ? block.find(source.detail()) : Optional.empty();
  }

  private Lookup lookup(Source source, Fact fact) {
    return switch (source.kind()) {
      case NONE -> cell -> "";
      case ROWS -> cell -> Long.toString(cell.rowNumber());
      case COLUMNS -> cell -> Integer.toString(cell.position() + 1);
      case COLUMN -> inColumn(source, fact);
      case HEADER -> inHeader(source, fact);
      default -> {
        String label = extract(names.getOrDefault(source.whole(), ""), source, fact, Set.of());
        yield cell -> label;
      }
    };
  }

  private Lookup inColumn(Source source, Fact fact) {
    int index = column(source).orElseThrow().index();
    if (sharers(source, fact).isEmpty()) {
      return cell -> cell.row().cell(index);
    }
    return cell -> extract(cell.row().cell(index), source, fact, Set.of());
  }

  private Lookup inHeader(Source source, Fact fact) {
    List<String> labels = new ArrayList<>();
    for (ResultColumn column : layout.results()) {
      String heading = column.headings().get(source.level() - 1);
      boolean named = column.statistic() != Statistic.NONE;
      labels.add(extract(heading, source, fact, named ? Set.of(Fact.STATISTIC) : Set.of()));
    }
    return cell -> labels.get(cell.position());
  }

  private String extract(String text, Source source, Fact fact, Set<Fact> further) {
    if (source.isVerbatim() || fact == Fact.STATISTIC) {
      return source.partNumber() == 0 ? text : NameParts.part(text, source.partNumber());
    }
    if (source.partNumber() != 0) {
      return NameParts.part(text, source.partNumber());
    }
    Set<Fact> others = sharers(source, fact);
    others.addAll(further);
    Name name = Name.of(NameParts.withoutParts(text, partsTaken(source)));
    Optional<String> tag = NameParts.tag(name, fact);
    if (tag.isPresent()) {
      return tag.get();
    }
    if (fact == Fact.FUNCTION && others.contains(Fact.ALGORITHM) && name.hasFunction()) {
      return name.functionName();
    }
    String rest =
        source.isName()
            ? NameParts.restOfName(name.text(), others)
            : NameParts.restOfHeading(name.text(), others);
    return rest.isEmpty() ? text : rest;
  }

  /** The other facts that come from the same text. */
  private Set<Fact> sharers(Source source, Fact fact) {
    Set<Fact> others = EnumSet.noneOf(Fact.class);
    layout
        .sources()
        .forEach(
            (other, place) -> {
              if (other != fact && place.equals(source)) {
                others.add(other);
              }
            });
    return others;
  }

  private List<Integer> partsTaken(Source source) {
    return layout.places().stream()
        .filter(place -> place.whole().equals(source) && place.partNumber() != 0)
        .map(Source::partNumber)
        .toList();
  }

  private Qualifier qualifier(Source source, Fact fact) {
    String prefix = column(source).map(column -> column.heading() + "=").orElse("");
    return new Qualifier(prefix, lookup(source, fact));
  }

  /** Such as "Size=1000, Radius=0.049", with numbers in one spelling. */
  private static String pairs(List<Qualifier> qualifiers, Cell cell) {
    StringJoiner pairs = new StringJoiner(", ");
    for (Qualifier qualifier : qualifiers) {
      String value = qualifier.value().at(cell);
      pairs.add(
          qualifier.prefix()
              + Numerals.withPoint(value.replace(',', '.')).stream()
                  .mapToObj(Decimals::exact)
                  .findFirst()
                  .orElse(value));
    }
    return pairs.toString();
  }
}
