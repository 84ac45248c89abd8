package org.trialbook.cli;

import org.trialbook.cli.local.Launcher;
import picocli.CommandLine;

/** Makes commands and their options for picocli, and gives the launcher to those that need it. */
record CommandFactory(Launcher launcher) implements CommandLine.IFactory {
  @Override
  public <T> T create(Class<T> type) throws Exception {
    if (type == DatabaseOptions.class) {
      return type.cast(new DatabaseOptions(launcher));
    }
    if (type == BenchCommand.class) {
      return type.cast(new BenchCommand(launcher));
    }
    return CommandLine.defaultFactory().create(type);
  }
}
