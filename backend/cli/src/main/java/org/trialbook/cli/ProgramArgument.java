package org.trialbook.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trialbook.api.Limits;
import org.trialbook.api.spec.ProgramItems;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.source.ProgramSpec;
import picocli.CommandLine.Parameters;

/** The file that {@code try} and {@code plugin add} take. */
class ProgramArgument {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A .py, .m, .c or .cpp file; a Java plug-in as a .java file, a folder or a jar; or a spec, for the files and commands that it names.")
  private Path file;

  /** The file itself, or each program of a spec once. */
  List<ProgramSpec> programs() throws IOException {
    if (!Files.exists(file)) {
      throw new BadInputException("There is no file '" + file + "'.");
    }
    boolean isSpec = file.toString().matches("(?i).*\\.(ya?ml|json)");
    return isSpec ? programsOfSpec() : List.of(ProgramSpec.ofFile(file));
  }

  private List<ProgramSpec> programsOfSpec() throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      String spec = SpecReader.decode(content, Limits.DEFAULT);
      Path folder = file.toAbsolutePath().resolveSibling("");
      List<ProgramSpec> programs = new ProgramItems(spec, folder, Limits.DEFAULT).programs();
      if (programs.isEmpty()) {
        throw new BadInputException(file + " has no algorithm with a 'file' or a 'command'.");
      }
      return programs;
    }
  }
}
