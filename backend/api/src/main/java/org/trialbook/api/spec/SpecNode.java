package org.trialbook.api.spec;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value of a spec that knows its line and field, so that every error can name them. The YAML is
 * only composed, never constructed: no tag makes an object, and "no" or "1.10" stay text.
 */
record SpecNode(Node node, String field) {

  static SpecNode parse(String text, Limits limits) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(limits.nesting());
    options.setCodePointLimit(Integer.MAX_VALUE);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root == null) {
        throw new SpecException(
            1, "", "The spec is empty. It needs a name, algorithms and problems.");
      }
      return new SpecNode(root, "");
    } catch (MarkedYAMLException e) {
      refuseSlashComments(text);
      throw new SpecException(e.getProblemMark().getLine() + 1, "", syntaxError(e));
    } catch (YAMLException e) {
      throw new SpecException(
          1, "", "This is not YAML or JSON that Trialbook can read: " + e.getMessage() + ".");
    }
  }

  /** YAML takes such a line for text, and stumbles only some lines later. */
  private static void refuseSlashComments(String text) {
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index).strip().startsWith("//")) {
        throw new SpecException(index + 1, "", "A comment starts with #, and not with //.");
      }
    }
  }

  private static String syntaxError(MarkedYAMLException error) {
    if (error.getProblem().contains("(TAB)")) {
      return "YAML is indented with spaces, and this line has a tab.";
    }
    String context =
        error.getContextMark() == null
            ? ""
            : " ("
                + error.getContext()
                + " from line "
                + (error.getContextMark().getLine() + 1)
                + ")";
    return "This is not valid YAML or JSON: " + error.getProblem() + context + ".";
  }

  SpecException error(String reason) {
    return new SpecException(node.getStartMark().getLine() + 1, field, reason);
  }

  /** Does something with this value, and places here whatever bad input that finds. */
  <T> T checking(Supplier<T> step) {
    try {
      return step.get();
    } catch (SpecException placedAlready) {
      throw placedAlready;
    } catch (BadInputException e) {
      throw error(e.getMessage());
    }
  }

  <T> T as(Function<String, T> parser) {
    return checking(() -> parser.apply(text()));
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isEmpty() {
    return node.getTag().equals(Tag.NULL);
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error("Expected a single value, but found " + (isList() ? "a list." : "fields."));
    }
    if (scalar.getValue().indexOf('\0') >= 0) {
      throw error("Text cannot hold the character NUL.");
    }
    if (scalar.getValue().indexOf(SpecText.UNREADABLE) >= 0) {
      throw error(
          "A letter here is in another encoding. Type it again, and save the file as UTF-8.");
    }
    return scalar.getValue().strip();
  }

  /** The items of a list. Anything else counts as a list of itself. */
  List<SpecNode> items() {
    if (!(node instanceof SequenceNode list)) {
      return isEmpty() ? List.of() : List.of(this);
    }
    List<SpecNode> items = new ArrayList<>();
    list.getValue()
        .forEach(item -> items.add(new SpecNode(item, field + "[" + (items.size() + 1) + "]")));
    return items;
  }

  List<SpecNode> atLeastOneItem() {
    if (items().isEmpty()) {
      throw error("This list is empty, and needs at least one item.");
    }
    return items();
  }

  /** The fields of a mapping, under the spelling that {@code allowed} gives their names. */
  Map<String, SpecNode> fields(List<String> allowed) {
    Map<String, SpecNode> fields = new LinkedHashMap<>();
    for (NodeTuple tuple : tuples(allowed)) {
      String written = new SpecNode(tuple.getKeyNode(), field).text();
      SpecNode key = child(tuple.getKeyNode(), written);
      String name =
          allowed.contains(written)
              ? written
              : key.as(text -> Names.require("field", text, allowed, Function.identity()));
      if (fields.put(name, child(tuple.getValueNode(), name)) != null) {
        throw key.error("This field is given twice.");
      }
    }
    return fields;
  }

  /** The names of a mapping's fields, as they are written. Anything else has none. */
  List<String> fieldNames() {
    List<NodeTuple> all = isMapping() ? tuples(List.of()) : List.of();
    return all.stream().map(tuple -> new SpecNode(tuple.getKeyNode(), field).text()).toList();
  }

  /** One field of a mapping, whatever others there are. A field with no value counts as absent. */
  Optional<SpecNode> find(String name) {
    return findEvenIfEmpty(name).filter(value -> !value.isEmpty());
  }

  Optional<SpecNode> findEvenIfEmpty(String name) {
    return tuples(List.of(name)).stream()
        .filter(tuple -> new SpecNode(tuple.getKeyNode(), field).text().equalsIgnoreCase(name))
        .findFirst()
        .map(tuple -> child(tuple.getValueNode(), name));
  }

  SpecNode require(String name) {
    return find(name).orElseThrow(() -> child(node, name).error("This field is missing."));
  }

  /** The name of an item that is either a bare name, or a mapping with its name in this field. */
  SpecNode named(String nameField) {
    return isMapping() ? require(nameField) : this;
  }

  /** Another field of such an item. A bare name has none. */
  Optional<SpecNode> option(String name) {
    return isMapping() ? find(name) : Optional.empty();
  }

  private List<NodeTuple> tuples(List<String> expected) {
    if (!(node instanceof MappingNode mapping)) {
      throw error(
          "Expected fields of the form 'name: value', from: " + String.join(", ", expected) + ".");
    }
    return mapping.getValue();
  }

  private SpecNode child(Node value, String name) {
    return new SpecNode(value, field.isEmpty() ? name : field + "." + name);
  }
}
