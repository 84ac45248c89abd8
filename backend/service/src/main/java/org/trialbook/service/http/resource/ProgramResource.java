package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.programs.RunReport;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.run.Runs;

/** The program behind a run. */
@Path("/v1/runs/{id}/program")
@Tag(name = "Runs")
public class ProgramResource {
  private final Runs runs;
  private final ProgramStore programs;

  ProgramResource(Runs runs, ProgramStore programs) {
    this.runs = runs;
    this.programs = programs;
  }

  /**
   * A run's program, and what the run printed.
   *
   * @param sameBits whether a run that was computed twice gave the same bits; null until one was
   * @param software the versions of the interpreter and the libraries in this run
   */
  public record ProgramOfRun(
      String name,
      String version,
      List<String> command,
      @Nullable Boolean sameBits,
      List<ProgramFile> files,
      String output,
      Map<String, String> software) {}

  /**
   * One file of a program.
   *
   * @param text null if it is no text
   */
  public record ProgramFile(String path, int bytes, @Nullable String text) {
    static ProgramFile of(SourceFile file) {
      return new ProgramFile(file.path(), file.content().length, file.text().orElse(null));
    }
  }

  @GET
  @Operation(summary = "Get the source, the output and the libraries' versions of a program's run")
  public ProgramOfRun get(long id) {
    StoredProgram program =
        programs
            .find(runs.get(id).configuration())
            .orElseThrow(() -> new NotFoundException("Run " + id + " is not a program's."));
    RunReport report = programs.report(id).orElse(new RunReport("", Map.of()));
    return new ProgramOfRun(
        program.name(),
        program.version(),
        program.manifest().entry().command(),
        program.sameBits(),
        programs.files(program).stream().map(ProgramFile::of).toList(),
        report.output(),
        report.software());
  }
}
