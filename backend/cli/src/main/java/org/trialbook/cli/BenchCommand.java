package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.trialbook.api.Release;
import org.trialbook.cli.bench.Lab;
import org.trialbook.cli.bench.Part;
import org.trialbook.cli.local.Launcher;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.kernel.Vectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook bench}. */
@Command(
    name = "bench",
    description = "Measure speed and scale on a scratch database, each figure beside its baseline.")
class BenchCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..*",
      paramLabel = "PART",
      description =
          "eigen, programs, stored, workers, short, long, logging or scale. Default: all, in about ten minutes.")
  private List<String> names = List.of();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "The repetitions of cobide-table1 in 'stored'. Default: ${DEFAULT-VALUE}; in full, 25.")
  private int runs = 2;

  @Option(
      names = {"--scratch", "--data"},
      paramLabel = "DIR",
      description =
          "Where to make the scratch database, which is deleted afterwards. Default: the temporary folder.")
  private Path scratch = Path.of(System.getProperty("java.io.tmpdir"));

  @Mixin private WorkerOptions workers;

  private final Launcher launcher;

  BenchCommand(Launcher launcher) {
    this.launcher = launcher;
  }

  @Override
  public Integer call() throws IOException {
    List<Part> all = List.of(Part.values());
    List<Part> parts =
        names.isEmpty()
            ? all
            : names.stream().map(name -> Names.require("part", name, all, Part::toString)).toList();
    if (runs < 1 || workers.threads() < 1) {
      throw new BadInputException("--runs and --workers must be at least 1.");
    }
    Launcher.Scratch server = launcher.openScratch(scratch);
    try (Session session = server.session()) {
      Lab lab = new Lab(session.api(), server.database(), workers.threads(), runs);
      System.out.println(describeMachine());
      for (Part part : parts) {
        System.err.println("Measuring " + part + "...");
        List<List<String>> rows =
            part.measure(lab).stream()
                .map(each -> List.of(each.work(), each.measured(), each.baseline(), each.ratio()))
                .toList();
        System.out.println();
        Columns.print(List.of("WORK", "MEASURED", "BASELINE", "RATIO"), rows);
      }
    }
    return Trialbook.DONE;
  }

  private String describeMachine() {
    Runtime runtime = Runtime.getRuntime();
    return "Trialbook %s on %s: %s processors, %s workers, %s vector lanes, %s MiB of heap"
        .formatted(
            Release.NAME,
            Release.JVM,
            runtime.availableProcessors(),
            workers.threads(),
            Vectors.lanes(),
            runtime.maxMemory() >> 20);
  }
}
