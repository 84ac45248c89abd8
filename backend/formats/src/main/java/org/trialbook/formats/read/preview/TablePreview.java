package org.trialbook.formats.read.preview;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.layout.UnclearLayoutException;
import org.trialbook.formats.read.recognition.Recognition;
import org.trialbook.formats.read.table.Block;

/**
 * A table's first rows, with the use of each of its parts.
 *
 * @param headings its rows of headings; in these and in the rows, cell i belongs to column i
 * @param problem why it cannot be read; empty if it can
 * @param candidates the readings to choose from if it cannot be read, else the less likely ones
 */
public record TablePreview(
    String name,
    List<List<String>> headings,
    List<List<String>> rows,
    List<Part> parts,
    String problem,
    List<Candidate> candidates) {
  static final int MOST_COLUMNS = 40;

  private static final int ROWS_SHOWN = 8;
  private static final int LONGEST_CELL = 60;

  static TablePreview of(Recognition recognition, ReadOptions options) {
    Layout layout = new Layout(Map.of(), List.of());
    String problem = "";
    List<Candidate> candidates = List.of();
    if (recognition instanceof Recognition.Recognised table) {
      layout = table.layout();
      candidates = table.rivals();
    } else if (recognition instanceof Recognition.Refused refused) {
      problem = refused.cause().getMessage().lines().findFirst().orElse("");
      if (refused.cause() instanceof UnclearLayoutException unclear) {
        candidates = unclear.candidates();
      }
    }
    Block block = recognition.found().block();
    int width = Math.min(MOST_COLUMNS, block.width());
    List<Part> parts = new Parts(recognition.found(), block, layout).all();
    return new TablePreview(
        recognition.found().place().file(),
        cells(block.headings().rows(), width),
        cells(block.firstRows(), width),
        problem.isEmpty() ? parts : parts.stream().map(part -> asStated(part, options)).toList(),
        problem,
        candidates);
  }

  /** A table that cannot be read yet has no layout, but shows the uses that the user has given. */
  private static Part asStated(Part part, ReadOptions options) {
    List<Use> uses = new ArrayList<>();
    for (Use use : Use.values()) {
      String given = options.values().text(use.option());
      boolean stated =
          use.isFact()
              ? Source.parse(given).whole().equals(part.source())
              : items(given).anyMatch(item(part)::equalsIgnoreCase);
      if (stated && use != Use.UNUSED) {
        uses.add(use);
      }
    }
    return new Part(part.source(), part.column(), part.label(), part.text(), uses, part.choices());
  }

  /** The options after the user has given a part another use. The rest is recognised anew. */
  public ReadOptions with(ReadOptions options, Part part, Use use) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (Use other : Use.values()) {
      String given = options.values().text(other.option());
      if (other.isFact() && Source.parse(given).whole().equals(part.source())) {
        changes.put(other.option().name(), "");
      } else if (!other.isFact() && !given.isEmpty()) {
        changes.put(
            other.option().name(),
            join(items(given).filter(item -> !item.equalsIgnoreCase(item(part)))));
      }
    }
    String option = use.option().name();
    if (use.isFact()) {
      changes.put(option, part.source().toString());
    } else if (use == Use.UNUSED && part.column() < 0) {
      part.uses().stream()
          .filter(Use::isFact)
          .forEach(fact -> changes.put(fact.option().name(), Source.NONE.toString()));
    } else if (use == Use.RESULT || use == Use.MEAN || use == Use.DEVIATION) {
      changes.putAll(withResult(part, use));
    } else {
      changes.put(
          option,
          join(Stream.concat(items(changes.getOrDefault(option, "")), Stream.of(item(part)))));
    }
    return options.withParameters(changes);
  }

  /** A result or a mean replaces the one so far, or joins the several that the headings name. */
  private Map<String, String> withResult(Part part, Use use) {
    boolean wide =
        parts.stream().anyMatch(one -> one.source().runsAcross() && !one.uses().isEmpty());
    Stream<String> kept = wide ? others(use, part) : Stream.empty();
    String chosen = join(Stream.concat(kept, Stream.of(item(part))));
    String means =
        use == Use.MEAN
            ? chosen
            : join(Stream.concat(others(Use.MEAN, part), others(Use.RESULT, part)));
    String deviations = use == Use.DEVIATION ? chosen : join(others(Use.DEVIATION, part));
    return Map.of(
        ReadOption.VALUE_COLUMN.name(), use == Use.RESULT ? chosen : "",
        ReadOption.MEAN_COLUMN.name(), use == Use.RESULT ? "" : means,
        ReadOption.DEVIATION_COLUMN.name(), use == Use.RESULT ? "" : deviations);
  }

  private Stream<String> others(Use use, Part changed) {
    return parts.stream()
        .filter(part -> part.uses().contains(use) && !part.source().equals(changed.source()))
        .map(TablePreview::item);
  }

  private static String item(Part part) {
    return part.source().isColumn() ? part.source().detail() : part.source().toString();
  }

  private static Stream<String> items(String list) {
    return Stream.of(list.split(list.contains(";") ? ";" : ","))
        .map(String::strip)
        .filter(item -> !item.isEmpty());
  }

  private static String join(Stream<String> items) {
    return String.join(",", items.toList());
  }

  private static List<List<String>> cells(List<GridRow> rows, int width) {
    return rows.stream()
        .limit(ROWS_SHOWN)
        .map(
            row ->
                IntStream.range(0, width).mapToObj(row::cell).map(TablePreview::shortened).toList())
        .toList();
  }

  private static String shortened(String cell) {
    return cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell;
  }
}
