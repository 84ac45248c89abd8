package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.table.TableOption;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.OptionFields;

/** The choices that change how a table or a figure looks, and no test. */
final class DisplayFields extends Div {
  private static final OptionSet OPTIONS = FigureOption.ALL.and(TableOption.ALL);

  private final OptionFields fields = Html.styled("inline", new OptionFields(OPTIONS));
  private final Map<Option<?>, Component> controls = new LinkedHashMap<>();

  DisplayFields(Comparison comparison) {
    Map<String, String> problems = new LinkedHashMap<>();
    comparison.rows().forEach(row -> problems.put(Figures.problemKey(row), row.label()));
    for (Option<?> option : OPTIONS) {
      boolean picksProblem = option.equals(FigureOption.PROBLEM);
      Component control = picksProblem ? fields.choice(option, problems) : fields.control(option);
      moveLabelToTheLeft(control, option.label());
      controls.put(option, Html.styled(width(option), control));
    }
    add(fields);
  }

  void show(ComparisonSection section, Address address) {
    fields.show(address);
    controls.forEach((option, control) -> control.setVisible(section.takes(option)));
  }

  private static String width(Option<?> option) {
    return switch (option.type().kind()) {
      case NUMBER, WHOLE -> "narrow";
      case SWITCH, CHOICE -> "usual";
      case TEXT, LIST -> "wide";
    };
  }

  private void moveLabelToTheLeft(Component control, String label) {
    ((HasLabel) control).setLabel(null);
    ((HasAriaLabel) control).setAriaLabel(label);
    fields.addComponentAtIndex(fields.indexOf(control), Html.span("caption", label));
  }
}
