package org.trialbook.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.Proposal;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each option of reading result files. */
final class ReadFlags implements CommandLine.IModelTransformer {
  static final String NAME = "files";

  @Override
  public CommandSpec transform(CommandSpec command) {
    CommandSpec flags = CommandSpec.create();
    for (Option<?> option : ReadOption.ALL) {
      List<String> words = option.type().words();
      String choices = words.isEmpty() ? "" : " One of: " + String.join(", ", words) + ".";
      // The plain name serves too, where the command has no other use for it.
      String[] names =
          Stream.of(flag(option), "--" + option)
              .distinct()
              .filter(name -> command.findOption(name) == null)
              .toArray(String[]::new);
      flags.addOption(
          OptionSpec.builder(names)
              .type(String.class)
              .paramLabel("VALUE")
              .description(option.help() + choices)
              .build());
    }
    return command.addMixin(NAME, flags);
  }

  /** The options that were given to a command that has these flags. */
  static ReadOptions given(CommandSpec command, @Nullable Boolean maximize) {
    Map<String, String> given = new HashMap<>();
    for (Option<?> option : ReadOption.ALL) {
      given.put(option.name(), Objects.toString(command.findOption(flag(option)).getValue(), ""));
    }
    ReadOptions options = ReadOptions.fromParameters(given);
    return maximize == null
        ? options
        : options.with(ReadOption.DIRECTION, maximize ? Direction.MAXIMIZE : Direction.MINIMIZE);
  }

  /** Says on standard error what was taken for whatever the files leave open. */
  static void report(Findings findings) {
    for (Proposal proposal : findings.proposals()) {
      System.err.println(
          "%s: took %s = %s: %s. %s sets it."
              .formatted(
                  findings.name(),
                  proposal.option(),
                  proposal.value(),
                  proposal.reason(),
                  flag(proposal.option())));
    }
  }

  private static String flag(Option<?> option) {
    return "--" + option.flag();
  }
}
