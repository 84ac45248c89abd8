package org.trialbook.api.spec;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.ProblemKey;

/** Reads the YAML file that registers an objective command. */
public final class ObjectiveReader {
  private static final List<String> FIELDS =
      List.of("name", "title", "version", "command", "timeout", "functions");
  private static final List<String> FUNCTION_FIELDS =
      List.of("name", "dimensions", "lower", "upper", "optimum");
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(1);
  private static final int MOST_DIMENSIONS = 1_000_000;

  private ObjectiveReader() {}

  /** Bad input, with the line and the field, unless the text describes an objective. */
  public static ObjectiveSpec read(String text) {
    if (text.isBlank()) {
      throw new BadInputException(
          "It is empty. An objective needs a name, a command and functions.");
    }
    SpecNode root = SpecNode.parse(SpecText.tidy(text), Limits.DEFAULT);
    root.fields(FIELDS);
    String name = root.require("name").text();
    return new ObjectiveSpec(
        name.toLowerCase(Locale.ROOT),
        root.find("title").map(SpecNode::text).orElse(name),
        root.find("version").map(SpecNode::text).orElse("1"),
        command(root.require("command")),
        root.find("timeout").map(ObjectiveReader::timeout).orElse(USUAL_TIMEOUT),
        functions(root.require("functions")));
  }

  private static List<String> command(SpecNode node) {
    if (!node.isList() && node.text().contains(" ")) {
      throw node.error(
          "No shell splits a command. Write it as a list, such as [python3, objective.py].");
    }
    return node.atLeastOneItem().stream().map(SpecNode::text).toList();
  }

  private static Duration timeout(SpecNode node) {
    long milliseconds = (long) (number(node) * 1000);
    if (milliseconds < 1) {
      throw node.error("The time-out must be a positive number of seconds.");
    }
    return Duration.ofMillis(milliseconds);
  }

  private static List<ObjectiveSpec.Objective> functions(SpecNode list) {
    Map<String, ObjectiveSpec.Objective> functions = new LinkedHashMap<>();
    for (SpecNode item : list.atLeastOneItem()) {
      ObjectiveSpec.Objective function = function(item);
      String key = DisplayNames.key(ProblemKey.plainFunction(function.name()));
      if (functions.put(key, function) != null) {
        throw item.error("Two functions are called '" + function.name() + "'.");
      }
    }
    return List.copyOf(functions.values());
  }

  private static ObjectiveSpec.Objective function(SpecNode node) {
    node.fields(FUNCTION_FIELDS);
    List<Double> lower = numbers(node.require("lower"));
    List<Double> upper = numbers(node.require("upper"));
    int coordinates = Math.max(lower.size(), upper.size());
    if (lower.size() != upper.size() && Math.min(lower.size(), upper.size()) > 1) {
      throw node.error(
          "There are " + lower.size() + " lower bounds, but " + upper.size() + " upper ones.");
    }
    ObjectiveSpec.Objective function =
        new ObjectiveSpec.Objective(
            node.require("name").as(text -> DisplayNames.check("function's name", text)),
            dimensions(node, coordinates),
            lower,
            upper,
            node.find("optimum").map(ObjectiveReader::number).orElse(null));
    requireRoom(node, function.box(coordinates));
    return function;
  }

  private static void requireRoom(SpecNode node, Box box) {
    for (int j = 0; j < box.dimension(); j++) {
      if (box.lower()[j] >= box.upper()[j]) {
        throw node.error(
            "The lower bound of coordinate " + (j + 1) + " is not below its upper bound.");
      }
    }
  }

  /** Bounds for each coordinate tell the dimension. */
  private static Dimensions dimensions(SpecNode function, int coordinates) {
    if (coordinates > 1 && function.find("dimensions").isEmpty()) {
      return Dimensions.only(coordinates);
    }
    SpecNode node = function.require("dimensions");
    Integer[] listed =
        node.atLeastOneItem().stream()
            .map(item -> item.as(text -> (int) Counts.parse(text, 1, MOST_DIMENSIONS)))
            .distinct()
            .sorted()
            .toArray(Integer[]::new);
    if (coordinates > 1 && !List.of(listed).equals(List.of(coordinates))) {
      throw node.error(
          "The bounds are for " + coordinates + " coordinates, so that is the only dimension.");
    }
    return Dimensions.only(listed);
  }

  private static List<Double> numbers(SpecNode node) {
    return node.atLeastOneItem().stream().map(ObjectiveReader::number).toList();
  }

  private static double number(SpecNode node) {
    return Decimals.parse(node.text())
        .orElseThrow(() -> node.error("Expected a number, but found '" + node.text() + "'."));
  }
}
