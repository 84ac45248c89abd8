package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trialbook.api.plugin.JavaPlugins;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.source.ProgramSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook plugin}. */
@Command(
    name = "plugin",
    description = "Install or remove an algorithm for this machine's server and workers.",
    subcommands = {PluginCommand.Add.class, PluginCommand.Remove.class})
class PluginCommand {
  /** Only someone who may write the plug-ins folder decides what a server runs. */
  private static Session openLocal(ServerOptions server) throws IOException {
    if (server.isRemote()) {
      throw new BadInputException(
          "A server takes no code over the network. Run this command on the server's own machine, without --server or TRIALBOOK_URL.");
    }
    return server.open();
  }

  /** {@code trialbook plugin add}. */
  @Command(
      name = "add",
      footerHeading = "%nExamples:%n",
      footer = {"  trialbook plugin add my_de.py", "  trialbook plugin add target/my-de.jar"},
      description = {
        "Copy an algorithm into the plug-ins folder, so that any spec can name it.",
        "It then runs with the server's rights. A running server takes it up at once."
      })
  static class Add implements Callable<Integer> {
    @Mixin private ProgramArgument file;
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      List<ProgramSpec> programs = file.programs();
      try (Session session = openLocal(server)) {
        for (ProgramSpec program : programs) {
          Optional<Path> plugin = JavaPlugins.namedBy(program);
          System.out.println(
              plugin.isPresent()
                  ? new JarInstaller(session).add(plugin.get()).message()
                  : new ProgramInstaller(session.pluginFolder()).add(program));
        }
      }
      return Trialbook.DONE;
    }
  }

  /** {@code trialbook plugin remove}. */
  @Command(
      name = "remove",
      description =
          "Remove a program in all its versions, or a plug-in's file. Their runs stay, but cannot be replayed or extended.")
  static class Remove implements Callable<Integer> {
    @Parameters(
        paramLabel = "NAME",
        description = "A file, an algorithm or a suite, as 'list plugins' shows it.")
    private String name;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = openLocal(server)) {
        Optional<String> programs = new ProgramInstaller(session.pluginFolder()).remove(name);
        System.out.println(
            programs.isPresent() ? programs.get() : new JarInstaller(session).remove(name));
      }
      return Trialbook.DONE;
    }
  }
}
