package org.trialbook.service.catalog;

import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.trialbook.api.account.Role;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.core.Catalog;
import org.trialbook.service.access.Actor;

/** The folder in which whoever runs the server puts plug-in jars and objectives' descriptions. */
@Singleton
public class PluginFolder {
  /** The setting that names the folder. */
  public static final String SETTING = "trialbook.plugins";

  private static final Logger LOG = Logger.getLogger(PluginFolder.class);

  private final Catalog builtIn = BuiltIn.catalog();
  private final Optional<Path> folder;
  private Map<Stamp, PluginFile> loaded = Map.of();
  private Contents contents = new Contents(builtIn, List.of(), List.of());

  /** The built-in catalog with all that the files add, and a report on each file. */
  record Contents(Catalog catalog, List<PluginInfo> files, List<JarVersion> jars) {}

  /** Differs whenever a file has changed. */
  private record Stamp(Path file, long size, long modified) {
    static Stamp of(File file) {
      return new Stamp(file.toPath(), file.length(), file.lastModified());
    }
  }

  PluginFolder(@ConfigProperty(name = SETTING) Optional<String> folder) {
    this.folder = folder.map(path -> Path.of(path).toAbsolutePath().normalize());
  }

  /** Its path, which only an admin may learn. */
  public Optional<String> pathFor(Actor actor) {
    return folder.filter(known -> actor.has(Role.ADMIN)).map(Path::toString);
  }

  /** What the folder holds now. Only new and changed files are loaded. */
  synchronized Contents contents(Set<String> releasedFileHashes) {
    List<Stamp> stamps = list();
    if (!loaded.keySet().equals(Set.copyOf(stamps))) {
      Map<Stamp, PluginFile> files = new LinkedHashMap<>();
      for (Stamp stamp : stamps) {
        PluginFile known = loaded.get(stamp);
        files.put(stamp, known == null ? PluginFile.load(stamp.file(), releasedFileHashes) : known);
      }
      Contents merged = PluginMerge.of(builtIn, files.values());
      merged.files().stream()
          .filter(file -> !contents.files().contains(file))
          .forEach(PluginFolder::warn);
      loaded = files;
      contents = merged;
    }
    return contents;
  }

  private List<Stamp> list() {
    File[] files = folder.map(path -> path.toFile().listFiles()).orElse(new File[0]);
    return Arrays.stream(files)
        .filter(file -> PluginFile.isPlugin(file.toPath()))
        .sorted()
        .map(Stamp::of)
        .toList();
  }

  private static void warn(PluginInfo file) {
    file.problems().forEach(problem -> LOG.warnf("Plug-in %s: %s", file.file(), problem));
  }
}
