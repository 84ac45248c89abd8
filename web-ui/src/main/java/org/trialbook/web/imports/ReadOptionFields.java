package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasPlaceholder;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.Proposal;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.web.shell.Html;

/** A field for each option of reading. Those that the file does not settle come first. */
final class ReadOptionFields extends Div {
  private final Map<Option<?>, Field<?>> fields = new LinkedHashMap<>();
  private final Div open = Html.div("fields explained");
  private final Div others = Html.div("fields explained");

  private record Field<F extends Component & HasValue<?, String> & HasHelper & HasPlaceholder>(
      F input) {
    String value() {
      return Objects.requireNonNullElse(input.getValue(), "");
    }

    void describe(String placeholder, String help) {
      input.setPlaceholder(placeholder);
      input.setHelperText(help);
    }

    void onChange(Runnable listener) {
      input.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              listener.run();
            }
          });
    }
  }

  ReadOptionFields(Runnable onChange) {
    for (Option<?> option : ReadOption.ALL) {
      Field<?> field = create(option);
      field.onChange(onChange);
      String example = option.example().isEmpty() ? "" : " Example: " + option.example() + ".";
      field.describe(option.whenUnset(), option.help() + example);
      fields.put(option, field);
      others.add(field.input());
    }
    add(Html.card("How it is read", open, Html.details("All other options", others)));
  }

  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((option, field) -> values.put(option.name(), field.value()));
    return values;
  }

  /** Brings the proposals' fields to the front, where they stay once the user has set them. */
  void propose(List<Proposal> proposals) {
    for (Proposal proposal : proposals) {
      Field<?> field = Objects.requireNonNull(fields.get(proposal.option()));
      field.describe(proposal.value(), "Proposed: " + proposal.reason() + ".");
      if (field.input().getParent().filter(open::equals).isEmpty()) {
        open.add(field.input());
      }
    }
  }

  private static Field<?> create(Option<?> option) {
    List<String> choices = option.type().words();
    if (choices.isEmpty()) {
      return new Field<>(new TextField(option.label()));
    }
    ComboBox<String> choice = new ComboBox<>(option.label(), choices);
    choice.setClearButtonVisible(true);
    return new Field<>(choice);
  }
}
