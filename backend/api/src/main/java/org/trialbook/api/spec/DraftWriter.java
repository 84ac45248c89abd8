package org.trialbook.api.spec;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.trialbook.api.spec.SpecDraft.AlgorithmDraft;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a draft as YAML, in the layout of the presets. */
final class DraftWriter {
  static final String EMPTY_LIST = "[]";

  private static final Set<String> LISTS =
      Set.of("tags", "published", "functions", "dimensions", "instances");
  private static final Resolver RESOLVER = new Resolver();

  private DraftWriter() {}

  static String write(SpecDraft draft) {
    Map<String, Node> given = nodes(draft.fields());
    putBlock(given, "algorithms", draft.algorithms().stream().map(DraftWriter::algorithm).toList());
    putBlock(
        given,
        "problems",
        draft.problems().stream().map(group -> mapping(nodes(group), FlowStyle.FLOW)).toList());
    Map<String, Node> ordered = new TreeMap<>(Comparator.comparing(SpecReader.FIELDS::indexOf));
    ordered.putAll(given);
    return ordered.isEmpty() ? "" : serialise(mapping(ordered, FlowStyle.BLOCK));
  }

  private static String serialise(Node root) {
    DumperOptions options = new DumperOptions();
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setSplitLines(false);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(root, text);
    return text.toString();
  }

  private static void putBlock(Map<String, Node> fields, String name, List<Node> items) {
    if (!items.isEmpty()) {
      fields.put(name, new SequenceNode(Tag.SEQ, items, FlowStyle.BLOCK));
    }
  }

  private static Node algorithm(AlgorithmDraft draft) {
    Map<String, Node> fields = new LinkedHashMap<>();
    fields.put("use", scalar(draft.use()));
    fields.putAll(nodes(draft.values()));
    if (draft.sweep().isEmpty()) {
      return fields.size() == 1 ? scalar(draft.use()) : mapping(fields, FlowStyle.FLOW);
    }
    Map<String, Node> axes = new LinkedHashMap<>();
    draft.sweep().forEach((name, values) -> axes.put(name, list(values)));
    fields.put("sweep", mapping(axes, FlowStyle.BLOCK));
    return mapping(fields, FlowStyle.BLOCK);
  }

  private static Map<String, Node> nodes(Map<String, String> texts) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (!text.isBlank()) {
            nodes.put(name, LISTS.contains(name) ? listOrOne(text) : scalar(text));
          }
        });
    return nodes;
  }

  private static Node listOrOne(String text) {
    List<String> items =
        Arrays.stream(text.split(","))
            .filter(item -> !item.isBlank() && !item.equals(EMPTY_LIST))
            .toList();
    return items.size() == 1 ? scalar(items.get(0)) : list(items);
  }

  private static Node list(List<String> items) {
    return new SequenceNode(
        Tag.SEQ, items.stream().map(DraftWriter::scalar).toList(), FlowStyle.FLOW);
  }

  private static Node mapping(Map<String, Node> fields, FlowStyle style) {
    List<NodeTuple> tuples = new ArrayList<>();
    fields.forEach((name, value) -> tuples.add(new NodeTuple(scalar(name), value)));
    return new MappingNode(Tag.MAP, tuples, style);
  }

  /** With the tag that YAML would guess, so that numbers stay bare. "null" alone needs quotes. */
  private static Node scalar(String written) {
    String text = written.strip();
    Tag guessed = RESOLVER.resolve(NodeId.scalar, text, true);
    return new ScalarNode(
        guessed.equals(Tag.NULL) ? Tag.STR : guessed, text, null, null, ScalarStyle.PLAIN);
  }
}
