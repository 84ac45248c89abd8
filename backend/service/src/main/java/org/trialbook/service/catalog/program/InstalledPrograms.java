package org.trialbook.service.catalog.program;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramFolder;
import org.trialbook.programs.ProgramRunner;

/** The programs of the plug-ins folder, which are the only ones that this process runs. */
@Singleton
public class InstalledPrograms {
  private final Optional<ProgramFolder> folder;
  private final ProgramRunner runner;
  private final ProgramStore store;
  private Map<Manifest, Algorithm> declarations = Map.of();

  InstalledPrograms(
      @ConfigProperty(name = "trialbook.plugins") Optional<String> plugins, ProgramStore store) {
    this.store = store;
    folder = plugins.map(path -> new ProgramFolder(Path.of(path)));
    runner =
        new ProgramRunner(folder.map(ProgramFolder::builds).orElse(Path.of("")), System.getenv());
  }

  /**
   * The catalog with the programs as they are now. The newest version that loads stands for its
   * name. The result is equal to the last one while nothing changes.
   */
  public synchronized Catalog addTo(Catalog catalog) {
    Map<Manifest, Algorithm> present = new LinkedHashMap<>();
    Map<String, Algorithm> newest = new HashMap<>();
    for (Program program : list()) {
      Manifest manifest = program.manifest();
      Algorithm known = declarations.get(manifest);
      Algorithm algorithm = known == null ? runner.algorithm(program, report -> {}) : known;
      present.put(manifest, algorithm);
      if (manifest.loads() && catalog.findAlgorithm(manifest.name()).isEmpty()) {
        newest.put(manifest.name(), algorithm);
      }
    }
    declarations = present;
    return catalog.withPrograms(newest.values(), present.values());
  }

  /** Each version, as the list of plug-ins shows it. */
  public List<PluginInfo> describe() {
    return list().stream().map(Program::manifest).map(InstalledPrograms::describe).toList();
  }

  private static PluginInfo describe(Manifest manifest) {
    return new PluginInfo(
        manifest.id(),
        manifest.sourceSha256(),
        List.of(manifest.name()),
        List.of(),
        manifest.failure().lines().limit(1).toList());
  }

  public Optional<Program> find(Configuration configuration) {
    String id = configuration.algorithm() + "@" + configuration.version();
    return list().stream().filter(program -> program.manifest().id().equals(id)).findFirst();
  }

  /** Stores the source of a configuration that is a program's, in the caller's transaction. */
  public void keepSource(Configuration configuration) {
    find(configuration)
        .filter(program -> !store.add(program.manifest(), program.snapshot()))
        .ifPresent(program -> store.update(program.manifest()));
  }

  ProgramRunner runner() {
    return runner;
  }

  @PreDestroy
  void close() {
    runner.close();
  }

  private List<Program> list() {
    return folder.map(ProgramFolder::list).orElse(List.of());
  }
}
