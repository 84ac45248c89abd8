package org.trialbook.api.spec;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.text.TextDecoding;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Works on the text of a spec, and keeps its comments and layout. */
final class SpecText {
  static final char UNREADABLE = '\uFFFD';

  /**
   * A Markdown code block. Its fences become empty lines, so that the others keep their numbers.
   */
  private static final Pattern FENCED =
      Pattern.compile("(?s)\\A(\\s*+)```\\w*+(\\n.*\\n)```\\s*+\\z");

  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\u00A0]+");
  private static final Pattern PLAIN_VALUE = Pattern.compile("(?!null$)[a-z0-9][\\w.*-]*");

  private SpecText() {}

  /**
   * A file that is UTF-8 but for some bytes is not taken for a code page, which would garble all
   * its other letters. Those bytes become {@link #UNREADABLE}, which a comment may hold and no
   * value.
   */
  static String decode(byte[] file) throws IOException {
    String asUtf8 = new String(file, StandardCharsets.UTF_8);
    boolean hasUtf8Letters =
        asUtf8.chars().anyMatch(letter -> letter > 127 && letter != UNREADABLE);
    boolean guessed = TextDecoding.detect(new ByteArrayInputStream(file), null).guessed();
    return guessed && hasUtf8Letters ? asUtf8 : TextDecoding.decode(file);
  }

  /** Removes what editors, web pages and JSON writers leave that YAML does not take. */
  static String tidy(String text) {
    String tidy = text.replaceFirst("^\\uFEFF", "").replaceAll("\r\n?", "\n");
    tidy = INDENT.matcher(tidy).replaceAll(indent -> " ".repeat(indent.group().length()));
    tidy =
        tidy.replaceAll("(?m)(?<=:|^\\s{0,40}-)[\\t\\u00A0]+", " ")
            .replaceAll("(?m)(?<![ \\t])[ \\t]++$", "");
    tidy = FENCED.matcher(tidy).replaceFirst("$1$2");
    if (tidy.stripLeading().startsWith("{")) {
      return tidy.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }
    return tidy;
  }

  /** The text with a top-level field set to this value. */
  static String with(String text, String field, String value, Limits limits) {
    SpecNode root = SpecNode.parse(text, limits);
    Optional<Node> present = root.findEvenIfEmpty(field).map(SpecNode::node);
    MappingNode mapping = (MappingNode) root.node();
    boolean braces = mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    String written = !braces && PLAIN_VALUE.matcher(value).matches() ? value : quoted(value);
    if (present.isPresent()) {
      String before = text.substring(0, offset(text, present.get().getStartMark()));
      return before
          + (before.endsWith(":") ? " " : "")
          + written
          + text.substring(offset(text, present.get().getEndMark()));
    }
    if (mapping.getValue().isEmpty()) {
      return field + ": " + written;
    }
    Mark firstKey = mapping.getValue().get(0).getKeyNode().getStartMark();
    String added =
        braces
            ? quoted(field) + ": " + written + ", "
            : field + ": " + written + "\n" + " ".repeat(firstKey.getColumn());
    return new StringBuilder(text).insert(offset(text, firstKey), added).toString();
  }

  /**
   * The text with {@code use} in place of an item's file or command, and every other line where it
   * was. Nothing before the item may have changed since it was parsed.
   */
  static String withUse(String text, SpecNode item, String algorithm) {
    if (!item.isMapping()) {
      return replaced(text, item.node(), item.node(), quoted(algorithm));
    }
    NodeTuple field =
        ((MappingNode) item.node())
            .getValue().stream()
                .filter(tuple -> !new SpecNode(tuple.getValueNode(), "").isEmpty())
                .filter(
                    tuple ->
                        new SpecNode(tuple.getKeyNode(), "").text().matches("(?i)use|file|command"))
                .findFirst()
                .orElseThrow();
    Node last = field.getValueNode();
    if (last instanceof SequenceNode list && list.getFlowStyle() == DumperOptions.FlowStyle.BLOCK) {
      last = list.getValue().get(list.getValue().size() - 1);
    }
    boolean json = text.stripLeading().startsWith("{");
    String key = json ? quoted("use") : "use";
    return replaced(text, field.getKeyNode(), last, key + ": " + quoted(algorithm));
  }

  private static String replaced(String text, Node first, Node last, String written) {
    int start = offset(text, first.getStartMark());
    int end = offset(text, last.getEndMark());
    if (end < start) {
      throw new BadInputException("Write the file or the command out here, in place of an alias.");
    }
    String lineEnds = text.substring(start, end).replaceAll("[^\n]", "");
    return text.substring(0, start) + written + lineEnds + text.substring(end);
  }

  private static int offset(String text, Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  /** As a JSON string, which YAML reads too. */
  private static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }
}
