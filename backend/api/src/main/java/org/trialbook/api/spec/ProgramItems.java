package org.trialbook.api.spec;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trialbook.api.Limits;
import org.trialbook.core.Decimals;
import org.trialbook.programs.source.Language;
import org.trialbook.programs.source.ProgramSpec;

/**
 * The items of a spec's algorithms that name a file or a command. The local command installs each,
 * and writes {@code use} with its version in their place. A server takes nothing else.
 */
public final class ProgramItems {
  private static final int LONGEST_TIMEOUT = 10_000_000;

  private final String text;
  private final Path folder;
  private final List<SpecNode> items;

  /** Finds the items of a spec whose paths are relative to this folder. */
  public ProgramItems(String spec, Path folder, Limits limits) {
    this.folder = folder;
    text = SpecText.tidy(spec);
    SpecNode root = SpecNode.parse(text, limits);
    items =
        root.option("algorithms").stream()
            .flatMap(list -> list.items().stream())
            .filter(item -> namesProgram(item) || localFileIn(item).isPresent())
            .toList();
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  /** Each program once, in the spec's order. */
  public List<ProgramSpec> programs() {
    return items.stream().map(this::read).distinct().toList();
  }

  /**
   * The spec with each program's version, and with every line where it was.
   *
   * @param install gets a program and the parameters that the spec gives it, and answers with its
   *     name and version, such as {@code my_de.py@3fa9c2d01b77}
   */
  public String pin(BiFunction<ProgramSpec, List<String>, String> install) {
    record Pin(SpecNode item, String id) {}
    List<Pin> pins =
        items.stream()
            .map(item -> new Pin(item, item.checking(() -> install.apply(read(item), given(item)))))
            .sorted(Comparator.comparingInt(pin -> -pin.item().node().getStartMark().getIndex()))
            .toList();
    String pinned = text;
    SpecNode previous = null;
    for (Pin pin : pins) {
      // An alias of YAML is the same node again.
      if (previous == null || !previous.node().equals(pin.item().node())) {
        pinned = SpecText.withUse(pinned, pin.item(), pin.id());
      }
      previous = pin.item();
    }
    return pinned;
  }

  static boolean namesProgram(SpecNode item) {
    return item.option("file").isPresent() || item.option("command").isPresent();
  }

  /** A bare "my_de.py" means that file, and not a version of it that was installed earlier. */
  private Optional<String> localFileIn(SpecNode item) {
    Optional<SpecNode> name = item.isMapping() ? item.find("use") : Optional.of(item);
    return name.map(SpecNode::text).filter(path -> Language.of(path).isPresent() && isFile(path));
  }

  private boolean isFile(String path) {
    File file = new File(path);
    return (file.isAbsolute() ? file : new File(folder.toFile(), path)).isFile();
  }

  private ProgramSpec read(SpecNode item) {
    if (Stream.of("use", "file", "command").flatMap(field -> item.option(field).stream()).count()
        > 1) {
      throw item.error("Give only one of 'use', 'file' and 'command'.");
    }
    Optional<String> file = item.option("file").map(SpecNode::text).or(() -> localFileIn(item));
    List<String> command = item.option("command").map(ProgramItems::command).orElse(List.of());
    return new ProgramSpec(
        folder,
        file.orElse(""),
        command,
        texts(item, "files"),
        texts(item, "arguments"),
        item.option("points").map(SpecNode::text).orElse(""),
        item.option("timeout").map(ProgramItems::timeout).orElse(ProgramSpec.DEFAULT_TIMEOUT));
  }

  private static List<String> command(SpecNode node) {
    if (!node.isList() && node.text().contains(" ")) {
      throw node.error("Write the command as a list of its words, such as [Rscript, my_de.R].");
    }
    return node.atLeastOneItem().stream().map(SpecNode::text).toList();
  }

  private static Duration timeout(SpecNode node) {
    double seconds = Decimals.parse(node.text()).orElse(Double.NaN);
    if (!(seconds >= 0.1 && seconds <= LONGEST_TIMEOUT)) {
      throw node.error(
          "Expected seconds from 0.1 to %d, but found '%s'."
              .formatted(LONGEST_TIMEOUT, node.text()));
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  private static List<String> texts(SpecNode item, String field) {
    return item.option(field).stream()
        .flatMap(node -> node.items().stream())
        .map(SpecNode::text)
        .toList();
  }

  private static List<String> given(SpecNode item) {
    return Stream.concat(Stream.of(item), item.option("sweep").stream())
        .flatMap(mapping -> mapping.fieldNames().stream())
        .toList();
  }
}
