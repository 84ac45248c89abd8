package org.trialbook.cli;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.api.plugin.JavaPlugins;
import org.trialbook.api.plugin.PluginJar;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Algorithm;

/** Adds jars to a local server's plug-ins folder and removes them. Each method says what it did. */
record JarInstaller(Session session) {

  /** What was done, and the names of the algorithms that the plug-in has. */
  record Added(String message, List<String> algorithms) {}

  /** Installs a jar, or the jar of some sources. If the server objects, all stays as it was. */
  Added add(Path plugin) throws IOException {
    byte[] jar = JavaPlugins.jarOf(plugin);
    PluginJar loaded = PluginJar.load(jar);
    List<String> algorithms = loaded.algorithms().stream().map(Algorithm::name).toList();
    Path target = session.pluginFolder().resolve(JavaPlugins.jarName(plugin));
    Optional<byte[]> replaced =
        Files.exists(target) ? Optional.of(Files.readAllBytes(target)) : Optional.empty();
    // Runs of release 0.1.0 need the very file that made them, so an equal jar must not replace it.
    if (replaced.isPresent() && hasDigest(replaced.get(), loaded.digest())) {
      requireOffered(find(JavaPlugins.jarName(plugin)), algorithms);
      return new Added(target + " is installed already, with the same content.", algorithms);
    }
    List<String> problemsBefore = problems();
    write(target, jar);
    List<String> problems =
        problems().stream().filter(problem -> !problemsBefore.contains(problem)).toList();
    if (!problems.isEmpty()) {
      restore(target, replaced);
      throw new BadInputException("Nothing was installed. " + String.join(" ", problems));
    }
    PluginInfo installed = find(JavaPlugins.jarName(plugin));
    requireOffered(installed, algorithms);
    String offers = String.join(", ", offers(installed));
    return new Added("Installed %s. A spec can name %s.".formatted(target, offers), algorithms);
  }

  /** A name that the server gives to another file's algorithm must not pass for this one's. */
  private static void requireOffered(PluginInfo installed, List<String> algorithms) {
    if (!installed.algorithms().containsAll(algorithms)) {
      throw new BadInputException(installed.file() + ": " + String.join(" ", installed.problems()));
    }
  }

  /** Deletes the file that has this name, or that offers an algorithm or a suite of this name. */
  String remove(String name) throws IOException {
    PluginInfo plugin = find(name);
    Path file = session.pluginFolder().resolve(plugin.file());
    Files.delete(file);
    List<String> offers = offers(plugin);
    return "Removed "
        + file
        + (offers.isEmpty() ? "" : ", with " + String.join(", ", offers))
        + ".";
  }

  private PluginInfo find(String name) throws IOException {
    List<PluginInfo> plugins = list();
    List<String> files = plugins.stream().map(PluginInfo::file).toList();
    return plugins.stream()
        .filter(plugin -> plugin.file().equals(name))
        .findFirst()
        .or(() -> plugins.stream().filter(plugin -> isOffered(name, plugin)).findFirst())
        .orElseThrow(() -> new BadInputException(Names.unknown("plug-in", name, files)));
  }

  private List<PluginInfo> list() throws IOException {
    return session.api().get(Route.of("plugins"), new TypeReference<>() {});
  }

  /** Of all files, since a new one may take a name from another. */
  private List<String> problems() throws IOException {
    return list().stream()
        .flatMap(plugin -> plugin.problems().stream().map(text -> plugin.file() + ": " + text))
        .toList();
  }

  private static boolean isOffered(String name, PluginInfo plugin) {
    return offers(plugin).stream().anyMatch(name::equalsIgnoreCase);
  }

  private static List<String> offers(PluginInfo plugin) {
    return Stream.concat(plugin.algorithms().stream(), plugin.suites().stream()).toList();
  }

  private static boolean hasDigest(byte[] jar, String digest) throws IOException {
    try {
      return PluginJar.load(jar).digest().equals(digest);
    } catch (BadInputException broken) {
      return false;
    }
  }

  private static void restore(Path target, Optional<byte[]> replaced) throws IOException {
    if (replaced.isPresent()) {
      write(target, replaced.get());
    } else {
      Files.delete(target);
    }
  }

  /** The server never sees half a jar. */
  private static void write(Path target, byte[] jar) throws IOException {
    try (PartialFile file = PartialFile.of(target)) {
      file.write(out -> out.write(jar));
      file.complete();
    }
  }
}
