package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.programs.RunReport;
import org.trialbook.programs.change.Changes;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.ProgramVersions;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.run.Runs;

/** The program behind a run. */
@Path("/v1/runs/{id}/program")
@Tag(name = "Runs")
public class ProgramResource {
  private final Runs runs;
  private final ProgramStore programs;
  private final ProgramVersions versions;

  ProgramResource(Runs runs, ProgramStore programs, ProgramVersions versions) {
    this.runs = runs;
    this.programs = programs;
    this.versions = versions;
  }

  /**
   * A run's program, and what the run printed.
   *
   * @param sameBits whether a run that was computed twice gave the same bits; null until one was
   * @param software the versions of the interpreter and the libraries in this run
   * @param versions all that the lab has stored of the program, the oldest first
   */
  public record ProgramOfRun(
      String name,
      String version,
      List<String> command,
      @Nullable Boolean sameBits,
      List<ProgramFile> files,
      String output,
      Map<String, String> software,
      List<String> versions) {}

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
    StoredProgram program = programOf(id);
    RunReport report = programs.report(id).orElse(new RunReport("", Map.of()));
    return new ProgramOfRun(
        program.name(),
        program.version(),
        program.manifest().entry().command(),
        program.sameBits(),
        programs.files(program).stream().map(ProgramFile::of).toList(),
        report.output(),
        report.software(),
        programs.versionsOf(program.name()).stream().map(StoredProgram::version).toList());
  }

  @GET
  @Path("changes")
  @Operation(
      summary =
          "Get what changed in a run's program since another version, by default the one before")
  public Changes changes(long id, @QueryParam("against") @Nullable String against) {
    StoredProgram program = programOf(id);
    StoredProgram from =
        against == null
            ? versions
                .before(program)
                .orElseThrow(
                    () -> new NotFoundException(program.describe() + " has no earlier version."))
            : versions.get(program.name(), against);
    return versions.changes(from, program);
  }

  private StoredProgram programOf(long runId) {
    return programs
        .find(runs.get(runId).configuration())
        .orElseThrow(() -> new NotFoundException("Run " + runId + " is not a program's."));
  }
}
