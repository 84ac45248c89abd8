package org.trialbook.web.spec;

import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** The form of one suite's problems. What is left blank follows the suite's protocol. */
final class ProblemsCard extends ItemCard {
  private final Inputs inputs;

  ProblemsCard(Suite suite, Map<String, String> given, Runnable changed) {
    inputs = new Inputs(given, changed);
    Protocol protocol = suite.protocol();
    TextField functions = inputs.text("functions", "Functions", "all");
    functions.setHelperText("Such as 1-5, 9");
    TextField dimensions = inputs.text("dimensions", "Dimensions", listed(protocol.dimensions()));
    dimensions.setHelperText(
        protocol.dimensions().isEmpty()
            ? "Each function has its own"
            : "Allowed: " + suite.functions().get(0).dimensions().describe());
    TextField instances = inputs.text("instances", "Instances", listed(protocol.instances()));
    instances.setVisible(suite.lastInstance() > 1 || given.containsKey("instances"));
    String about =
        "%s. Its protocol asks for %s on each %s."
            .formatted(
                Numbers.count(
                    suite.functions().stream()
                        .filter(function -> suite.poolsInstances() || function.standard())
                        .count(),
                    "function"),
                Numbers.count(protocol.runs(), "run"),
                suite.lastInstance() > 1 ? "instance" : "function");
    setContent(
        suite.title(),
        Html.quiet(suite.unavailable().orElse(about)),
        Html.div("form-grid", functions, dimensions, instances),
        changed);
  }

  Map<String, String> draft() {
    return inputs.values();
  }

  @Override
  boolean mark(String field, String reason) {
    return inputs.showMistake(field, reason);
  }

  private static String listed(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
