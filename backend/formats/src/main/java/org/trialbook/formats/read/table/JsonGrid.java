package org.trialbook.formats.read.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;

/**
 * A table as pandas writes it in JSON, and so mealpy and NiaPy: an object of columns, or a list of
 * records. Its lines are counted as in the CSV file of the same table.
 */
public final class JsonGrid implements Grid {
  private static final int MOST_COLUMNS = 16_384;

  private final String name;
  private final Supplier<JsonNode> document;

  private JsonGrid(String name, Supplier<JsonNode> document) {
    this.name = name;
    this.document = document;
  }

  /**
   * The table in a document; empty if it has another form.
   *
   * @param document parses the file, which is not kept in memory
   */
  public static Optional<Grid> of(String name, Supplier<JsonNode> document) {
    JsonNode root = document.get();
    boolean isTable = !root.isEmpty();
    for (JsonNode part : root) {
      isTable &= part.isObject();
    }
    return isTable ? Optional.of(new JsonGrid(name, document)) : Optional.empty();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isSheet() {
    return false;
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    JsonNode root = document.get();
    Set<String> inner = new LinkedHashSet<>();
    root.forEach(part -> part.fieldNames().forEachRemaining(inner::add));
    if ((root.isArray() ? inner.size() : root.size()) > MOST_COLUMNS) {
      throw Place.of(name).error("it is over the limit of 16,384 columns.");
    }
    List<String> keys = List.copyOf(inner);
    int rows = root.isArray() ? root.size() : keys.size();
    boolean wanted = true;
    for (int line = 0; wanted && line <= rows; line++) {
      GridRow row = row(line, root.isArray() ? record(root, keys, line) : across(root, keys, line));
      wanted = row.filled() == 0 || visitor.test(row);
    }
  }

  private static List<String> record(JsonNode records, List<String> fields, int line) {
    return line == 0
        ? fields
        : fields.stream().map(field -> text(records.get(line - 1).path(field))).toList();
  }

  private static List<String> across(JsonNode columns, List<String> index, int line) {
    List<String> cells = new ArrayList<>(List.of(line == 0 ? "" : index.get(line - 1)));
    columns
        .properties()
        .forEach(
            column ->
                cells.add(
                    line == 0
                        ? column.getKey()
                        : text(column.getValue().path(index.get(line - 1)))));
    return cells;
  }

  private static String text(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  private GridRow row(int line, List<String> cells) {
    BitSet typed = new BitSet();
    typed.set(0, cells.size());
    return new GridRow(
        new Place(name, line + 1L), cells.stream().map(Cells::clean).toList(), typed);
  }
}
