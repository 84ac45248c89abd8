package org.trialbook.web.comparison;

import static org.trialbook.analysis.comparison.ComparisonOption.ALGORITHMS;
import static org.trialbook.analysis.comparison.ComparisonOption.REFERENCE;
import static org.trialbook.analysis.comparison.ComparisonOption.ZERO;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashSet;
import java.util.List;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.OptionFields;

/** A control for each option of a comparison. Those that are not prominent are folded away. */
final class OptionsBar extends Div {
  private static final OptionSet USUAL = ComparisonOption.ALL.filter(Option::isProminent);
  private static final OptionSet RARE =
      ComparisonOption.ALL.filter(option -> !option.isProminent());

  /** The options whose controls show something of the comparison itself. */
  private static final OptionSet FILLED_IN = OptionSet.of(REFERENCE, ZERO, ALGORITHMS);

  private final OptionFields usual = new OptionFields(USUAL);
  private final OptionFields rare = new OptionFields(RARE);

  private final ComboBox<String> reference = usual.search(REFERENCE);
  private final MultiSelectComboBox<String> algorithms =
      new MultiSelectComboBox<>(ALGORITHMS.label());
  private final Button more = new Button("More", click -> unfold(!rare.isVisible()));
  private final Anchor reset = new Anchor("", "Reset");
  private final TextField zero = Html.styled("narrow", usual.text(ZERO));
  private List<String> labels = List.of();
  private Address address = Address.of("");

  OptionsBar(Component... actions) {
    reference.setWidth("10rem");
    addAlgorithms();
    OptionSet others = ComparisonOption.ALL.filter(option -> !FILLED_IN.contains(option));
    others.filter(OptionsBar::isList).forEach(this::addControl);
    others.filter(option -> !isList(option)).forEach(this::addControl);
    usual.add(Html.div("row unlabelled", more, reset));
    zero.setPlaceholder("");

    unfold(false);
    addClassName("stack");
    add(Html.div("page-header", usual, Html.div("row unlabelled", actions)), rare);
  }

  /**
   * Unfolds the rare options when one of them changes, so that the user sees every option that is
   * set.
   */
  void show(Address current) {
    if (!current.select(RARE).isEmpty() && !current.select(RARE).equals(address.select(RARE))) {
      unfold(true);
    }
    address = current;
    usual.show(current);
    rare.show(current);
    reset.setHref(current.without(ComparisonOption.ALL).href());
    reset.setVisible(!current.select(ComparisonOption.ALL).isEmpty());
  }

  /** Offers these columns, and shows what the comparison has filled in for unset options. */
  void offer(List<String> allLabels, ComparisonOptions used) {
    if (!allLabels.equals(labels)) {
      labels = allLabels;
      reference.setItems(allLabels);
      algorithms.setItems(allLabels);
    }
    usual.show(address);
    algorithms.setValue(new LinkedHashSet<>(used.algorithms()));
    reference.setPlaceholder(used.reference());
    zero.setPlaceholder(used.threshold() > 0 ? ZERO.format(used.threshold()) : "none");
  }

  /** The lists choose what is compared, so they stand beside the algorithms. */
  private static boolean isList(Option<?> option) {
    return option.type().kind() == OptionType.Kind.LIST;
  }

  private void addControl(Option<?> option) {
    if (option.isProminent()) {
      usual.control(option).addClassName("narrow");
    } else {
      rare.control(option);
    }
  }

  private void addAlgorithms() {
    algorithms.setPlaceholder(ALGORITHMS.whenUnset());
    algorithms.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            keep(labels.stream().filter(change.getValue()::contains).toList());
          }
        });
    rare.add(Html.styled("wide", algorithms));
  }

  private void keep(List<String> kept) {
    boolean losesReference = !kept.isEmpty() && !kept.contains(address.text(REFERENCE));
    (losesReference ? address.without(REFERENCE) : address).with(ALGORITHMS, kept).go();
  }

  private void unfold(boolean open) {
    rare.setVisible(open);
    more.setText(open ? "Less" : "More");
    more.getElement().setAttribute("aria-expanded", String.valueOf(open));
  }
}
