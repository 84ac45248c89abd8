package org.trialbook.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lets a script pass {@code --data} or {@code --server} to a command that needs neither. */
class UnusedServerOptions {
  @Option(
      names = {"--data", "--server"},
      hidden = true)
  @Nullable String ignored;
}
