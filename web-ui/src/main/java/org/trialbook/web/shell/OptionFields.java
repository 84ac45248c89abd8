package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType;
import org.trialbook.core.BadInputException;

/** Fields of the page's address that are made from the declarations of options. */
public final class OptionFields extends QueryFields {
  private final OptionSet options;

  /** An empty row, which can take a control for each of these options. */
  public OptionFields(OptionSet options) {
    super((name, text) -> options.require(name).parse(text));
    this.options = options;
  }

  /** Adds the control that suits the option: a list if it has few values, else a text field. */
  public <T> Component control(Option<T> option) {
    if (option.type().choices().isEmpty()) {
      return text(option);
    }
    Map<String, String> titles = new LinkedHashMap<>();
    for (T choice : option.type().choices()) {
      titles.put(option.canonical(option.format(choice)), option.title(choice));
    }
    return choice(option, titles);
  }

  public TextField text(Option<?> option) {
    boolean isList = option.type().kind() == OptionType.Kind.LIST;
    String example = isList && !option.example().isEmpty() ? ", or " + option.example() : "";
    return withHelp(option, text(option.name(), option.label(), option.whenUnset() + example));
  }

  /** A short list of values, each with its title. */
  public Select<String> choice(Option<?> option, Map<String, String> titles) {
    return withHelp(option, choice(option.name(), option.label(), option.unsetTitle(), titles));
  }

  /** A list that can be searched, and whose items are set later. */
  public ComboBox<String> search(Option<String> option) {
    return withHelp(option, search(option.name(), option.label(), "", List.of()));
  }

  /** A link may spell an option's name or choice in another way than its field does. */
  @Override
  public void show(Address current) {
    Address respelt = current;
    for (Option<?> option : options) {
      respelt = respelt.withText(option, asInItsField(option, current.text(option)));
    }
    super.show(respelt);
  }

  private static String asInItsField(Option<?> option, String text) {
    try {
      return option.type().choices().isEmpty() ? text : option.canonical(text);
    } catch (BadInputException shownByThePage) {
      return text;
    }
  }

  private static <C extends Component> C withHelp(Option<?> option, C field) {
    field.getElement().setAttribute("title", option.help());
    return field;
  }
}
