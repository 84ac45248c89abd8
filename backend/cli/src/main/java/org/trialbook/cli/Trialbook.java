package org.trialbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.api.Release;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.local.Launcher;
import org.trialbook.cli.local.Shutdown;
import org.trialbook.core.BadInputException;
import org.trialbook.store.db.DatabaseException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: its commands, and how their failures become messages and exit statuses. */
@Command(
    name = "trialbook",
    description = "Runs, records and compares optimiser benchmarks.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Trialbook.Version.class,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    usageHelpAutoWidth = true,
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      WorkerCommand.class,
      NewCommand.class,
      TryCommand.class,
      RunCommand.class,
      PresetCommand.class,
      ListCommand.class,
      CompareCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      AmendCommand.class,
      TransferCommand.Push.class,
      TransferCommand.Pull.class,
      ReportCommand.class,
      ReplayCommand.class,
      ControlCommand.Pause.class,
      ControlCommand.Resume.class,
      ControlCommand.Cancel.class,
      ControlCommand.Retry.class,
      ControlCommand.Extend.class,
      ControlCommand.Delete.class,
      BackupCommand.class,
      RestoreCommand.class,
      EvalCommand.class,
      UserCommand.class,
      TokenCommand.class,
      ComplexityCommand.class,
      SuiteCommand.class,
      PluginCommand.class,
      BenchCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Trialbook {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Trialbook() {}

  /** Runs a command, and gives its exit status. */
  public static int execute(Launcher launcher, String... arguments) {
    CommandLine program = commands(launcher);
    Map<String, CommandLine.IHelpSectionRenderer> sections =
        new HashMap<>(program.getHelpSectionMap());
    sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
    program
        .getCommandSpec()
        .usageMessage()
        .footer("%nBegin with 'trialbook demo'. Every command has --help.");
    return program
        .setHelpSectionMap(sections)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, unused) -> misused(failure))
        .setExecutionExceptionHandler((failure, command, unused) -> failed(failure))
        .execute(arguments);
  }

  /** All commands with their flags. */
  public static CommandLine commands(Launcher launcher) {
    CommandLine program = new CommandLine(new Trialbook(), new CommandFactory(launcher));
    OptionFlags.acceptOtherSpellings(program);
    return program;
  }

  private static int misused(CommandLine.ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    boolean needsCommand = !command.getSubcommands().isEmpty();
    List<String> unmatched =
        failure instanceof CommandLine.UnmatchedArgumentException words
            ? words.getUnmatched()
            : List.of();
    if (needsCommand && unmatched.isEmpty()) {
      command.usage(System.err);
      return BAD_INPUT;
    }
    boolean unknownCommand = needsCommand && !unmatched.get(0).startsWith("-");
    System.err.println(
        "trialbook: "
            + (unknownCommand
                ? "There is no command '" + unmatched.get(0) + "'."
                : failure.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, System.err);
    System.err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception failure) throws Exception {
    if (Shutdown.inProgress()) {
      return FAILED;
    }
    Exception cause =
        failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
    if (!(cause instanceof BadInputException
        || cause instanceof Failure
        || cause instanceof DatabaseException
        || cause instanceof IOException)) {
      throw failure;
    }
    boolean namesOnlyPath = cause instanceof FileSystemException file && file.getReason() == null;
    System.err.println(
        "trialbook: "
            + cause.getMessage()
            + (namesOnlyPath ? ": " + Failure.reason((IOException) cause) : ""));
    return cause instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Trialbook " + Release.NAME + " on " + Release.JVM};
    }
  }
}
