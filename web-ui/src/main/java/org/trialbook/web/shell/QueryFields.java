package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;

/** A row of fields, each of which shows and changes one parameter of the page's address. */
public class QueryFields extends Div {
  private final List<Consumer<Address>> updates = new ArrayList<>();
  private final BiConsumer<String, String> check;
  private Address address = Address.of("");

  public QueryFields() {
    this((name, value) -> {});
  }

  /** Fields that show, in place, the bad input that {@code check} throws for a name and a value. */
  public QueryFields(BiConsumer<String, String> check) {
    this.check = check;
    addClassName("fields");
  }

  /** The items of a {@link #choice}, from values that are each followed by their title. */
  public static Map<String, String> titles(String... valuesAndTitles) {
    Map<String, String> titles = new LinkedHashMap<>();
    for (int index = 0; index < valuesAndTitles.length; index += 2) {
      titles.put(valuesAndTitles[index], valuesAndTitles[index + 1]);
    }
    return titles;
  }

  public TextField text(String name, String label, String placeholder) {
    TextField field = new TextField(label, placeholder);
    field.setManualValidation(true);
    bind(name, field, field::setValue);
    return field;
  }

  /**
   * A short list. The empty value leaves the parameter out; if it has no title, it comes first as
   * {@code unset}.
   */
  public Select<String> choice(
      String name, String label, String unset, Map<String, String> titles) {
    Select<String> field = new Select<>();
    field.setLabel(label);
    Stream<String> first = titles.containsKey("") ? Stream.of() : Stream.of("");
    field.setItems(Stream.concat(first, titles.keySet().stream()).toList());
    field.setItemLabelGenerator(value -> titles.getOrDefault(value, unset));
    bind(name, field, field::setValue);
    return field;
  }

  public Select<String> choice(String name, String label, String unset, List<?> values) {
    Map<String, String> titles = new LinkedHashMap<>();
    values.forEach(value -> titles.put(value.toString(), value.toString()));
    return choice(name, label, unset, titles);
  }

  /** A list that can be searched, and whose items may be set later. */
  public ComboBox<String> search(String name, String label, String unset, List<String> values) {
    ComboBox<String> field = new ComboBox<>(label, values);
    field.setPlaceholder(unset);
    field.setClearButtonVisible(true);
    field.setManualValidation(true);
    bind(name, field, value -> field.setValue(value.isEmpty() ? null : value));
    return field;
  }

  public void show(Address current) {
    address = current;
    updates.forEach(update -> update.accept(current));
  }

  private <F extends Component & HasValue<?, String> & HasValidation> void bind(
      String name, F field, Consumer<String> setValue) {
    updates.add(
        current -> {
          setValue.accept(current.text(name));
          field.setInvalid(false);
        });
    field.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            apply(name, Objects.toString(change.getValue(), ""), field);
          }
        });
    add(field);
  }

  private void apply(String name, String value, HasValidation field) {
    try {
      check.accept(name, value);
      field.setInvalid(false);
      address.with(name, value).without(Pager.PAGE).go();
    } catch (BadInputException mistake) {
      field.setErrorMessage(mistake.getMessage());
      field.setInvalid(true);
    }
  }
}
