package org.trialbook.web.spec;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.api.spec.SpecDraft.AlgorithmDraft;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Html;

/** The form of one algorithm, made from its declaration. Several values in a field sweep it. */
final class AlgorithmCard extends ItemCard {
  static final String LABEL = "label";

  private final Algorithm algorithm;
  private final AlgorithmDraft given;
  private final Inputs inputs;
  private final NativeDetails parameters;

  AlgorithmCard(Algorithm algorithm, boolean isProgram, AlgorithmDraft given, Runnable changed) {
    this.algorithm = algorithm;
    this.given = given;
    Map<String, String> texts = new LinkedHashMap<>(given.values());
    given.sweep().forEach((name, values) -> texts.put(name, String.join(separator(name), values)));
    inputs = new Inputs(texts, changed);
    String usualLabel = isProgram ? algorithm.title() : given.use();
    Div fields = Html.div("form-grid", inputs.text(LABEL, "Label", usualLabel));
    algorithm.parameters().forEach(parameter -> fields.add(field(parameter)));
    parameters = Html.details("Label and parameters", fields);
    parameters.setOpen(!texts.isEmpty());
    Paragraph about = Html.quiet(algorithm.summary() + " ");
    about.add(Badges.reconstruction(algorithm.reconstruction()));
    if (isProgram) {
      boolean pinned = given.use().contains("@");
      about.add((pinned ? "Version " : "Its newest version, now ") + algorithm.version() + ".");
    }
    setContent(algorithm.title(), about, parameters, changed);
  }

  AlgorithmDraft draft() {
    Map<String, String> fixed = new LinkedHashMap<>();
    Map<String, List<String>> sweep = new LinkedHashMap<>();
    inputs
        .values()
        .forEach(
            (name, text) -> {
              List<String> values = valuesOf(name, text);
              if (values.size() > 1 || values.equals(given.sweep().get(name))) {
                sweep.put(name, values);
              } else if (values.size() == 1) {
                fixed.put(name, values.get(0));
              }
            });
    return new AlgorithmDraft(given.use(), fixed, sweep);
  }

  @Override
  boolean mark(String field, String reason) {
    boolean found = inputs.showMistake(field, reason);
    if (found) {
      parameters.setOpen(true);
    }
    return found;
  }

  private Component field(Parameter<?> parameter) {
    List<String> choices = parameter.type().choices();
    if (choices.isEmpty()) {
      TextField field = inputs.text(parameter.name(), parameter.name(), parameter.defaultText());
      field.setHelperText(helperText(parameter));
      return field;
    }
    MultiSelectComboBox<String> field = inputs.several(parameter.name(), parameter.name(), choices);
    field.setPlaceholder(parameter.defaultText());
    field.setHelperText(parameter.help());
    return field;
  }

  private String helperText(Parameter<?> parameter) {
    String help = parameter.help().replaceFirst("\\.$", "");
    String allowed = parameter.type().allowed();
    if (isText(parameter.name())) {
      allowed += ", with semicolons between several";
    }
    return help.isEmpty() ? allowed : help + "; " + allowed;
  }

  /** A text that the spec gave stays as it was, even if it has a semicolon. */
  private List<String> valuesOf(String name, String text) {
    if (name.equals(LABEL) || (isText(name) && text.equals(given.values().get(name)))) {
      return List.of(text);
    }
    List<String> swept = given.sweep().get(name);
    if (swept != null && text.equals(String.join(separator(name), swept))) {
      return swept;
    }
    return keepsCommas(name)
        ? Arrays.stream(text.split(";")).filter(part -> !part.isBlank()).toList()
        : Inputs.split(text);
  }

  private String separator(String name) {
    return keepsCommas(name) ? "; " : ", ";
  }

  /** The commas of a set, or of a text such as "(0.5, 1)", belong to its one value. */
  private boolean keepsCommas(String name) {
    return isText(name) || algorithm.parameter(name).type() instanceof ParameterType.Subset;
  }

  private boolean isText(String name) {
    return algorithm.parameter(name).type() instanceof ParameterType.Text;
  }
}
