package org.trialbook.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.Prose;
import org.trialbook.analysis.data.Gap;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.Proposal;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.LayoutFile;
import org.trialbook.formats.text.TextDecoding;
import picocli.CommandLine;

/** The flags that say how to read result files. */
class ReadFlags extends OptionFlags {
  private static final int LARGEST_LAYOUT = 1 << 16;

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "Take the reading options from a layout file. Flags override it.")
  private @Nullable Path layout;

  @CommandLine.Option(
      names = "--save-layout",
      paramLabel = "FILE",
      description = "Write how the files were read as a layout file, to use again with --layout.")
  private @Nullable Path savedLayout;

  ReadFlags() {
    super(ReadOption.ALL);
  }

  /**
   * The options; bad input if one is not valid.
   *
   * @param maximize what the command's own flags say of the direction; null for nothing
   */
  ReadOptions options(@Nullable Boolean maximize) {
    ReadOptions flags = ReadOptions.fromParameters(parameters());
    ReadOptions options =
        layout == null ? flags : readLayout(layout).withParameters(flags.toParameters());
    if (maximize == null) {
      return options;
    }
    return options.with(ReadOption.DIRECTION, maximize ? Direction.MAXIMIZE : Direction.MINIMIZE);
  }

  private static ReadOptions readLayout(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no layout file " + file + ".");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return LayoutFile.parse(
          file.toString(), TextDecoding.decode(bytes.readNBytes(LARGEST_LAYOUT)));
    } catch (IOException exception) {
      throw new BadInputException("The layout file " + file + " cannot be read.", exception);
    }
  }

  /** Writes the layout file, if one is asked for. */
  void saveLayout(Findings findings) {
    if (savedLayout == null) {
      return;
    }
    try {
      Files.writeString(savedLayout, LayoutFile.format(findings.layout()));
    } catch (IOException exception) {
      throw new BadInputException(
          "The layout cannot be written to " + savedLayout + ".", exception);
    }
  }

  /** Says on standard error that the given flags do nothing, for a command that reads no file. */
  void reportUnused() {
    for (String name : parameters().keySet()) {
      String hint =
          ReadOption.BUDGET.isCalled(name)
              ? " To compare at a smaller budget, use " + flag(ComparisonOption.BUDGET) + "."
              : "";
      System.err.println(
          "Warning: --" + name + " has no effect, because no source is a file." + hint);
    }
  }

  /** Says on standard error what was taken for whatever the files leave open, and what was read. */
  static void report(Findings findings) {
    for (Proposal proposal : findings.proposals()) {
      if (proposal.gap().isEmpty()) {
        String taken =
            proposal.value().isEmpty()
                ? "left " + proposal.option() + " unset"
                : "took " + proposal.option() + " = " + proposal.value();
        System.err.println(
            "%s: %s: %s. %s sets it."
                .formatted(findings.name(), taken, proposal.reason(), flag(proposal.option())));
      }
    }
    if (!findings.description().isEmpty()) {
      System.err.println(findings.name() + ": " + findings.description());
    }
    if (!findings.gaps().isEmpty()) {
      System.err.println(
          "%s does not state its %s. To compare it with other results, give %s."
              .formatted(
                  findings.name(),
                  Prose.list(findings.gaps()),
                  Prose.list(Gap.flags(findings.gaps()))));
    }
  }
}
