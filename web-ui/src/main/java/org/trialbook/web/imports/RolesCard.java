package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.preview.LayoutPreview;
import org.trialbook.formats.read.preview.Part;
import org.trialbook.formats.read.preview.TablePreview;
import org.trialbook.formats.read.preview.Use;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** A table's first rows, with the role of each column and name, which the user can change. */
final class RolesCard extends Div {
  private final Consumer<ReadOptions> choose;
  private final Div shownTable = Html.div("stack");
  private ReadOptions options = ReadOptions.NONE;
  private String refusal = "";
  private String tableName = "";
  private String lastChanged = "";

  RolesCard(Consumer<ReadOptions> choose) {
    this.choose = choose;
    addClassName("stack");
    setVisible(false);
  }

  /**
   * Shows the table that the user was looking at, or else the first that cannot be read.
   *
   * @param shownRefusal what the page says already, and need not be repeated
   */
  void show(LayoutPreview layout, ReadOptions current, String shownRefusal) {
    options = current;
    refusal = shownRefusal;
    List<TablePreview> tables = layout.tables();
    removeAll();
    setVisible(!tables.isEmpty());
    if (tables.isEmpty()) {
      return;
    }
    TablePreview first =
        tables.stream()
            .filter(table -> table.name().equals(tableName))
            .findFirst()
            .or(() -> tables.stream().filter(table -> !table.problem().isEmpty()).findFirst())
            .orElse(tables.get(0));
    if (tables.size() > 1) {
      add(tablePicker(layout, first));
    }
    add(shownTable);
    draw(first);
  }

  private Component tablePicker(LayoutPreview layout, TablePreview first) {
    Select<TablePreview> picker = new Select<>();
    picker.setLabel("Table");
    picker.setItems(layout.tables());
    picker.setItemLabelGenerator(
        table -> table.name() + (table.problem().isEmpty() ? "" : " (not read)"));
    picker.setValue(first);
    picker.setWidthFull();
    picker.setMaxWidth("36rem");
    String others =
        layout.moreTables() == 0
            ? ""
            : " " + Numbers.count(layout.moreTables(), "more table") + " are not listed.";
    picker.setHelperText("A role that you change holds for all tables." + others);
    picker.addValueChangeListener(change -> draw(change.getValue()));
    return picker;
  }

  private void draw(TablePreview table) {
    tableName = table.name();
    shownTable.removeAll();
    Component candidates =
        Candidates.of(table.candidates(), each -> choose.accept(each.applyTo(options)));
    boolean read = table.problem().isEmpty();
    if (!read && !table.problem().equals(refusal)) {
      shownTable.add(
          Html.message(Candidates.inPageWords(table.problem()), Html.Tone.WARNING), candidates);
    }
    Div names = Html.div("fields explained roles");
    table.parts().stream()
        .filter(part -> part.column() < 0)
        .forEach(part -> names.add(nameRole(table, part)));
    shownTable.add(names, Html.div("table-frame", firstRows(table)));
    if (read && !table.candidates().isEmpty()) {
      shownTable.add(Html.details("Other readings", candidates));
    }
    lastChanged = "";
  }

  private Component nameRole(TablePreview table, Part part) {
    Select<Use> role = role(table, part);
    role.setLabel(part.label());
    role.setHelperText(part.text());
    return role;
  }

  private Component firstRows(TablePreview table) {
    List<Part> columns = table.parts().stream().filter(part -> part.column() >= 0).toList();
    NativeTable rows = Html.styled("first-rows roles", new NativeTable());
    NativeTableRow roles = rows.getHead().addRow();
    for (Part column : columns) {
      Select<Use> role = role(table, column);
      role.setAriaLabel(column.label());
      roles.add(new NativeTableHeaderCell(role));
    }
    table
        .headings()
        .forEach(
            cells -> fill(rows.getHead().addRow(), cells, columns, NativeTableHeaderCell::new));
    table
        .rows()
        .forEach(cells -> fill(rows.getBody().addRow(), cells, columns, NativeTableCell::new));
    return rows;
  }

  private static void fill(
      NativeTableRow row,
      List<String> cells,
      List<Part> columns,
      Function<String, Component> cell) {
    for (Part column : columns) {
      row.add(
          Html.styled(
              kind(column),
              cell.apply(column.column() < cells.size() ? cells.get(column.column()) : "")));
    }
  }

  /** A name can give several facts, which a list of single choices shows as its placeholder. */
  private Select<Use> role(TablePreview table, Part part) {
    Select<Use> role = Html.styled(kind(part), new Select<Use>());
    role.setItems(part.choices());
    Use current = part.uses().isEmpty() ? Use.UNUSED : part.uses().get(0);
    if (part.uses().size() <= 1 && part.choices().contains(current)) {
      role.setValue(current);
    } else {
      role.setPlaceholder(
          part.uses().stream().map(Use::toString).collect(Collectors.joining(", ")));
    }
    role.addValueChangeListener(
        change -> {
          lastChanged = part.label();
          choose.accept(table.with(options, part, Objects.requireNonNull(change.getValue())));
        });
    if (part.label().equals(lastChanged)) {
      role.focus();
    }
    return role;
  }

  /** The style of a part: it holds results, says what they belong to, or is left out. */
  private static String kind(Part part) {
    if (part.uses().isEmpty()) {
      return "unused";
    }
    return List.of(Use.RESULT, Use.MEAN, Use.DEVIATION).containsAll(part.uses())
        ? "results"
        : "labels";
  }
}
