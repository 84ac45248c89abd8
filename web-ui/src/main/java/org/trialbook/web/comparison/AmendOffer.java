package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trialbook.analysis.comparison.Prose;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Html;

/** Asks the owner of imported results for the suite, dimension or budget that they lack. */
record AmendOffer(String source, Set<Gap> gaps) {
  /** A line with a button, which hands what the owner then enters to the action. */
  Component render(Consumer<Map<Gap, String>> amend) {
    Button open = new Button("Amend…", click -> ask(amend));
    open.setAriaLabel("Amend " + source);
    return Html.div(
        "row", new Span(source + " does not state its " + Prose.list(gaps) + "."), open);
  }

  private void ask(Consumer<Map<Gap, String>> amend) {
    Map<Gap, TextField> fields = new EnumMap<>(Gap.class);
    gaps.forEach(gap -> fields.put(gap, field(ReadOption.ALL.require(gap.toString()))));
    List<Component> content = new ArrayList<>(fields.values());
    content.add(Html.quiet("Leave empty what you do not know. Frozen reports stay as they are."));
    Runnable action =
        () -> {
          Map<Gap, String> facts = new EnumMap<>(Gap.class);
          fields.forEach((gap, field) -> facts.put(gap, field.getValue()));
          amend.accept(facts);
        };
    new FormDialog("Amend " + source, "Amend", action, content.toArray(Component[]::new)).open();
  }

  private static TextField field(Option<?> option) {
    TextField field = new TextField(option.label());
    field.setHelperText(option.example().isEmpty() ? null : "Such as " + option.example());
    return field;
  }
}
