package org.trialbook.web.spec;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialbook.api.spec.SpecDraft;
import org.trialbook.api.spec.SpecDraft.AlgorithmDraft;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.web.shell.Html;

/** A spec as a form. */
final class SpecForm extends Div {
  /** A mistake's place, such as "algorithms[2].sweep.NP[1]": a field, an item and its field. */
  private static final Pattern PLACE =
      Pattern.compile("(\\w*)(?:\\[(\\d+)])?(?:\\.sweep)?(?:\\.([^.\\[]+))?.*", Pattern.DOTALL);

  private final Catalog catalog;
  private final List<String> publishedTables;
  private final Consumer<SpecDraft> listener;
  private final Div algorithms = Html.div("stack");
  private final Div problems = Html.div("stack");
  private String preamble = "";
  private Inputs inputs = new Inputs(Map.of(), () -> {});
  private ComboBox<String> reference = new ComboBox<>();

  SpecForm(Catalog catalog, List<String> publishedTables, Consumer<SpecDraft> listener) {
    this.catalog = catalog;
    this.publishedTables = publishedTables;
    this.listener = listener;
    addClassName("stack");
  }

  void show(SpecDraft draft) {
    preamble = draft.preamble();
    inputs = new Inputs(draft.fields(), this::changed);
    algorithms.removeAll();
    draft.algorithms().forEach(this::addAlgorithm);
    problems.removeAll();
    draft.problems().forEach(this::addProblems);
    Html.replace(this, identity(), algorithmsCard(), problemsCard(), protocol());
  }

  /** Shows the reason at the field of this place. An empty place clears every mark. */
  void showMistake(String place, String reason) {
    Matcher parts = PLACE.matcher(place);
    String field = parts.matches() ? parts.group(1) : "";
    int item = Integer.parseInt(Objects.toString(parts.group(2), "1")) - 1;
    String itemField = Objects.toString(parts.group(3), "");
    inputs.showMistake(field, reason);
    markItem(algorithms, field.equals("algorithms") ? item : -1, itemField, reason);
    markItem(problems, field.equals("problems") ? item : -1, itemField, reason);
  }

  /** Shows the reason in the card with this index, and clears all others. */
  private static void markItem(Div holder, int item, String field, String reason) {
    List<ItemCard> cards = cards(holder, ItemCard.class).toList();
    for (int index = 0; index < cards.size(); index++) {
      boolean here = index == item;
      cards.get(index).showMistake(here ? field : "", here ? reason : "");
    }
  }

  void offerReferences(List<String> labels) {
    reference.setItems(labels);
    reference.setValue(inputs.values().get("reference"));
  }

  private void changed() {
    listener.accept(
        new SpecDraft(
            preamble,
            inputs.values(),
            cards(algorithms, AlgorithmCard.class).map(AlgorithmCard::draft).toList(),
            cards(problems, ProblemsCard.class).map(ProblemsCard::draft).toList()));
  }

  private Component identity() {
    return Html.card(
        "Campaign",
        Html.div(
            "form-grid pairs",
            inputs.text("name", "Name", ""),
            inputs.text("tags", "Tags", "With commas between them"),
            Html.styled("whole", inputs.text("description", "Description", ""))));
  }

  private Component algorithmsCard() {
    Component adder =
        adder(
            "Add an algorithm",
            catalog.algorithms(),
            new ConfigurationNames(catalog)::listed,
            algorithm -> addAlgorithm(draftOf(algorithm)));
    Component advice =
        Html.quiet("Several values in a parameter, such as 0.2, 0.5, 0.8, sweep it.");
    return Html.card("Algorithms", algorithms, Html.div("row", adder, advice));
  }

  private Component problemsCard() {
    Component adder =
        adder(
            "Add a suite",
            catalog.suites(),
            Suite::title,
            suite -> addProblems(Map.of("suite", suite.name())));
    return Html.card("Problems", problems, Html.div("row", adder));
  }

  private Component protocol() {
    TextField budget = inputs.text("budget", "Budget", "The suite's protocol");
    budget.setHelperText("Evaluations, such as 3e5 or 10000*D");
    reference = inputs.one("reference", "Reference", "The first algorithm");
    return Html.card(
        "Runs and comparison",
        Html.div(
            "form-grid",
            inputs.text("runs", "Runs", "The suite's protocol"),
            budget,
            inputs.text("seed", "Seed", "1"),
            inputs.text("target", "Stop at the error", "none"),
            inputs.text("zero", "Count as zero below", "none"),
            reference,
            Html.styled(
                "whole",
                inputs.several("published", "Check against published tables", publishedTables))));
  }

  private <T> Component adder(
      String title, List<T> choices, Function<T, String> name, Consumer<T> add) {
    ComboBox<T> box = new ComboBox<>("", choices);
    box.setAriaLabel(title);
    box.setPlaceholder(title);
    box.setItemLabelGenerator(name::apply);

    box.addValueChangeListener(
        change -> {
          if (change.getValue() != null) {
            add.accept(change.getValue());
            box.clear();
            changed();
          }
        });

    return box;
  }

  /** A column is headed as the spec writes its algorithm, so the title is written if it may be. */
  private AlgorithmDraft draftOf(Algorithm algorithm) {
    if (catalog.isProgram(algorithm)) {
      return new AlgorithmDraft(algorithm.name(), Map.of(), Map.of());
    }
    return algorithm.title().equalsIgnoreCase(algorithm.name())
        ? new AlgorithmDraft(algorithm.title(), Map.of(), Map.of())
        : new AlgorithmDraft(
            algorithm.name(), Map.of(AlgorithmCard.LABEL, algorithm.title()), Map.of());
  }

  private void addAlgorithm(AlgorithmDraft draft) {
    Algorithm algorithm = catalog.algorithm(draft.use());
    algorithms.add(
        new AlgorithmCard(algorithm, catalog.isProgram(algorithm), draft, this::changed));
  }

  private void addProblems(Map<String, String> group) {
    Suite suite = catalog.suite(group.getOrDefault("suite", ""));
    problems.add(new ProblemsCard(suite, group, this::changed));
  }

  private static <C> Stream<C> cards(Div holder, Class<C> type) {
    return holder.getChildren().map(type::cast);
  }
}
