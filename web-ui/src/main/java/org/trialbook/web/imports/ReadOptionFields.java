package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasPlaceholder;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trialbook.analysis.comparison.Prose;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.Proposal;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.web.shell.Html;

/** A field for each option of reading. Those that the file does not settle come first. */
final class ReadOptionFields extends Div {
  private final Map<Option<?>, Field<?>> fields = new LinkedHashMap<>();
  private final Div question = Html.div("stack");
  private final Div open = Html.div("fields explained");
  private final Div others = Html.div("fields explained");

  private record Field<F extends Component & HasValue<?, String> & HasHelper & HasPlaceholder>(
      F input) {
    String value() {
      return Objects.requireNonNullElse(input.getValue(), "");
    }

    void set(String value) {
      input.setValue(value.isEmpty() ? input.getEmptyValue() : value);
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
      explain(option, field);
      fields.put(option, field);
      others.add(field.input());
    }
    addClassName("stack");
    question.setVisible(false);
    add(question, open, Html.details("All other options", others));
  }

  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((option, field) -> values.put(option.name(), field.value()));
    return values;
  }

  /** Puts these options into the fields, and empties the others. */
  void show(ReadOptions options) {
    Map<String, String> parameters = options.toParameters();
    fields.forEach((option, field) -> field.set(parameters.getOrDefault(option.name(), "")));
  }

  /** Brings the proposals' fields to the front, where they stay once the user has set them. */
  void propose(Findings findings) {
    ask(findings.gaps());
    fields.forEach(ReadOptionFields::explain);
    List<Proposal> gapsFirst =
        findings.proposals().stream()
            .sorted(Comparator.comparing(proposal -> proposal.gap().isEmpty()))
            .toList();
    for (Proposal proposal : gapsFirst) {
      Field<?> field = Objects.requireNonNull(fields.get(proposal.option()));
      String example = proposal.option().example();
      if (proposal.value().isEmpty()) {
        field.describe(
            example.isEmpty() ? "" : "such as " + example, "Not set: " + proposal.reason() + ".");
      } else {
        field.describe(proposal.value(), "Proposed: " + proposal.reason() + ".");
      }
      if (field.input().getParent().filter(open::equals).isEmpty()) {
        open.add(field.input());
      }
    }
  }

  private static void explain(Option<?> option, Field<?> field) {
    String example = option.example().isEmpty() ? "" : " Example: " + option.example() + ".";
    field.describe(option.whenUnset(), option.help() + example);
  }

  private void ask(Set<Gap> gaps) {
    question.setVisible(!gaps.isEmpty());
    String text =
        "The file does not state its %s. Give what you know below, so that its results can be compared with others."
            .formatted(Prose.list(gaps));
    Html.replace(question, Html.message(text, Html.Tone.WARNING));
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
