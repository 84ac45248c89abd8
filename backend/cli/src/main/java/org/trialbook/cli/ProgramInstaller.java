package org.trialbook.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramFolder;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.source.ProgramSpec;

/** Adds programs to a plug-ins folder and removes them. Each method says what it did. */
record ProgramInstaller(Path plugins) {
  /** A program that cannot be started is refused, so that it replaces no working version. */
  List<String> add(Path file) {
    ProgramFolder folder = new ProgramFolder(plugins);
    try (ProgramRunner runner = new ProgramRunner(folder.builds(), System.getenv())) {
      List<Program> programs = List.of(runner.load(ProgramSpec.ofFile(file)));
      programs.forEach(program -> requireLoaded(program.manifest()));
      programs.forEach(folder::install);
      return programs.stream().map(program -> describe(program.manifest())).toList();
    }
  }

  /** Empty if no program has this name. */
  Optional<String> remove(String name) {
    List<Manifest> removed = new ProgramFolder(plugins).remove(name);
    if (removed.isEmpty()) {
      return Optional.empty();
    }
    List<String> versions = removed.stream().map(Manifest::id).toList();
    return Optional.of("Removed %s from %s.".formatted(String.join(", ", versions), plugins));
  }

  private static void requireLoaded(Manifest manifest) {
    if (!manifest.loads()) {
      throw new BadInputException("Nothing was installed. " + manifest.failure());
    }
  }

  private String describe(Manifest manifest) {
    return "Installed %s in %s. A spec can name it as %s."
        .formatted(manifest.id(), plugins, manifest.name());
  }
}
