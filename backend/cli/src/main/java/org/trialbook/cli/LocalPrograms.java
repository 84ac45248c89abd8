package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.api.Limits;
import org.trialbook.api.spec.ProgramItems;
import org.trialbook.cli.local.Session;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramFolder;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.source.ProgramSpec;

/** Installs the programs that a spec names, for the workers of a server on this machine. */
final class LocalPrograms {
  private final ProgramFolder installed;
  private final ProgramRunner runner;
  private final Map<ProgramSpec, String> ids = new HashMap<>();

  private LocalPrograms(ProgramFolder installed, ProgramRunner runner) {
    this.installed = installed;
    this.runner = runner;
  }

  /**
   * The spec with the version of each of its programs.
   *
   * @param folder what the spec's paths are relative to
   */
  static String install(String spec, Path folder, Session session, Limits limits)
      throws IOException {
    ProgramItems items = new ProgramItems(spec, folder, limits);
    if (items.isEmpty()) {
      return spec;
    }
    ProgramFolder installed = new ProgramFolder(session.pluginFolder());
    try (ProgramRunner runner = new ProgramRunner(installed.builds(), System.getenv())) {
      return items.pin(new LocalPrograms(installed, runner)::install);
    }
  }

  private String install(ProgramSpec spec, List<String> givenNames) {
    String known = ids.get(spec);
    if (known != null) {
      return known;
    }
    Program program = runner.load(spec, givenNames);
    installed.install(program);
    Manifest manifest = program.manifest();
    if (manifest.loads()) {
      ids.put(spec, manifest.id());
      System.err.println(
          "%s is version %s.".formatted(manifest.entry().file(), manifest.version()));
    } else {
      System.err.println(manifest.failure() + "\nIts runs will fail. The others go on.");
    }
    return manifest.id();
  }
}
