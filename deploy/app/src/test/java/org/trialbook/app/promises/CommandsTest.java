package org.trialbook.app.promises;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.app.operations.Fixture;
import org.trialbook.app.server.LocalLauncher;
import org.trialbook.cli.Trialbook;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Range;

/** Every released command is still there, with its flags and its arguments. */
class CommandsTest {
  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#complete")
  void releasedCommandsAndFlagsAreKept(Fixture release) throws IOException {
    Promises commands = new Promises();

    describe("trialbook", Trialbook.commands(new LocalLauncher()).getCommandSpec(), commands);

    commands.assertToKeep(release, "commands.txt");
  }

  private static void describe(String name, CommandSpec command, Promises commands) {
    Set<String> facts = commands.about(name);
    command.options().forEach(option -> describe(option, facts));
    command.positionalParameters().forEach(argument -> describe(argument, facts));
    command
        .subcommands()
        .forEach((word, child) -> describe(name + " " + word, child.getCommandSpec(), commands));
  }

  private static void describe(OptionSpec option, Set<String> facts) {
    for (String flag : option.names()) {
      if (option.arity().min() == 0) {
        facts.add(flag);
      }
      if (option.arity().max() > 0) {
        facts.add(flag + " VALUE");
      }
      if (option.isMultiValue()) {
        facts.add(flag + " more than once");
      }
    }
    if (option.required()) {
      facts.add("requires " + option.longestName());
    }
  }

  private static void describe(PositionalParamSpec argument, Set<String> facts) {
    Range places = argument.index();
    String name = "argument " + (places.min() + 1);
    facts.add(name);
    if (argument.isMultiValue()) {
      facts.add(name + " more than once");
    }
    if (argument.arity().min() > 0) {
      facts.add("requires " + name);
    }
  }
}
