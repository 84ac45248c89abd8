package org.trialbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.api.Limits;
import org.trialbook.api.plugin.JavaPlugins;
import org.trialbook.api.spec.ProgramItems;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramFolder;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.source.ProgramSpec;

/** Installs the programs that a spec names, for the workers of a server on this machine. */
final class LocalPrograms {
  private final Session session;
  private final ProgramFolder installed;
  private final ProgramRunner runner;
  private final Map<ProgramSpec, String> ids = new HashMap<>();

  private LocalPrograms(Session session, ProgramFolder installed, ProgramRunner runner) {
    this.session = session;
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
      return items.pin(new LocalPrograms(session, installed, runner)::install);
    }
  }

  private String install(ProgramSpec spec, List<String> givenNames) {
    String known = ids.get(spec);
    if (known != null) {
      return known;
    }
    Optional<Path> plugin = JavaPlugins.namedBy(spec);
    if (plugin.isPresent()) {
      return ids.computeIfAbsent(spec, unused -> installPlugin(plugin.get()));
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

  /** Gives the name of the plug-in's one algorithm. */
  private String installPlugin(Path plugin) {
    try {
      JarInstaller.Added added = new JarInstaller(session).add(plugin);
      System.err.println(added.message());
      if (added.algorithms().size() != 1) {
        throw new BadInputException(
            "'file' needs a plug-in with one algorithm, and this has %d. It is installed, so name an algorithm in 'use'."
                .formatted(added.algorithms().size()));
      }
      return added.algorithms().get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
