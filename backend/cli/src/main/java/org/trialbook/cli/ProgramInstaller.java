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
  String add(ProgramSpec spec) {
    ProgramFolder folder = new ProgramFolder(plugins);
    try (ProgramRunner runner = new ProgramRunner(folder.builds(), System.getenv())) {
      Program program = runner.load(spec);
      Manifest manifest = program.manifest();
      if (!manifest.loads()) {
        throw new BadInputException(manifest.failure() + "\nIt was not installed.");
      }
      folder.install(program);
      return "Installed %s in %s. A spec can name it as %s."
          .formatted(manifest.id(), plugins, manifest.name());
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
}
