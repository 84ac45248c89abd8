package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.catalog.Installed;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Suite;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.UnpackedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook suite}. */
@Command(
    name = "suite",
    description = "Install a suite's data.",
    subcommands = SuiteCommand.Install.class)
class SuiteCommand {

  /** {@code trialbook suite install}. */
  @Command(
      name = "install",
      description = "Check the organisers' data of a suite, and store it in the database.")
  static class Install implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SUITE", description = "Such as cec2017.")
    private String suite = "";

    @Parameters(
        index = "1",
        paramLabel = "PATH",
        description = "The organisers' archive, or its unpacked folder.")
    private Path path = Path.of("");

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      Route route = Route.of("suites", suite, "data");
      try (Parcel parcel = pack();
          Session session = server.open()) {
        Installed installed = session.api().upload(route, parcel.file(), Installed.class);
        System.out.println(installed.describe());
      }
      return Trialbook.DONE;
    }

    private Parcel pack() throws IOException {
      Predicate<String> isNeeded = neededFiles();
      try (UnpackedFiles files = UnpackedFiles.of(path, ReadLimits.ofThisProcess())) {
        Map<String, Path> needed = new LinkedHashMap<>();
        for (UnpackedFiles.Entry file : files.entries()) {
          if (isNeeded.test(file.name())) {
            needed.put(file.folder() + file.name(), file.content());
          }
        }
        return Parcel.zipOf(needed, suite);
      }
    }

    /** Only the server knows which files a plug-in's suite needs, so that gets them all. */
    private Predicate<String> neededFiles() {
      Optional<Suite> builtIn = BuiltIn.catalog().findSuite(suite);
      return name ->
          builtIn.isEmpty()
              || (builtIn.get() instanceof InstallableSuite known && known.needs(name));
    }
  }
}
