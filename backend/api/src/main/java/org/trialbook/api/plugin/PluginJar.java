package org.trialbook.api.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Plugin;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;

/**
 * What a plug-in's jar declares, with the versions that its author gave.
 *
 * @param digest a hash of its classes and resources, which a rebuild of the same sources keeps
 */
public record PluginJar(String digest, List<Algorithm> algorithms, List<Suite> suites) {
  static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

  /**
   * Loads the classes from a private copy, so the jar can be rebuilt while its runs are under way.
   *
   * @throws BadInputException if it cannot be loaded, for whatever cause
   */
  public static PluginJar load(byte[] content) throws IOException {
    Path copy = Files.createTempFile("trialbook-plugin", ".jar");
    copy.toFile().deleteOnExit();
    Files.write(copy, content);
    String digest = digestOf(copy);
    try {
      List<Plugin> plugins = pluginsIn(copy);
      return new PluginJar(
          digest,
          plugins.stream().flatMap(plugin -> plugin.algorithms().stream()).toList(),
          plugins.stream().flatMap(plugin -> plugin.suites().stream()).toList());
    } catch (RuntimeException | Error failure) {
      throw new BadInputException(describe(failure), failure);
    }
  }

  /** Why a plug-in's declaration failed, in a sentence. */
  public static String describe(Throwable failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    List<Throwable> causes = StackTraces.withCauses(failure);
    Throwable root = causes.get(causes.size() - 1);
    if (root instanceof UnsupportedClassVersionError) {
      return "It was compiled for a newer Java. Compile it with --release 17.";
    }
    if (root instanceof ClassNotFoundException) {
      return "It needs the class %s, which is neither in the jar nor in trialbook-core."
          .formatted(root.getMessage());
    }
    return "It cannot be loaded: " + root + StackTraces.placeInPlugin(root);
  }

  private static String digestOf(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return JarDigest.of(jar);
    } catch (ZipException e) {
      throw new BadInputException("It is not a jar, or is damaged: " + e.getMessage() + ".", e);
    }
  }

  private static List<Plugin> pluginsIn(Path jar) throws IOException {
    List<Plugin> plugins =
        ServiceLoader.load(Plugin.class, new PluginClassLoader(jar)).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    if (plugins.isEmpty()) {
      throw new BadInputException("It names no plug-in class in " + SERVICE_FILE + ".");
    }
    return plugins;
  }
}
