package org.trialbook.api.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** A Java plug-in in any form that a command takes: a jar, a source file or a folder of sources. */
public final class JavaPlugins {
  private JavaPlugins() {}

  public static boolean isPlugin(Path path) {
    return isJar(path) || Files.isDirectory(path) || path.toString().endsWith(".java");
  }

  /** The jar's bytes. Sources are compiled. */
  public static byte[] jarOf(Path path) throws IOException {
    return isJar(path) ? Files.readAllBytes(path) : PluginCompiler.compile(path);
  }

  /** What its jar is called in the plug-ins folder. */
  public static String jarName(Path path) {
    String name = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "plugin");
    return isJar(path) ? name : name.replaceFirst("\\.java$", "") + ".jar";
  }

  private static boolean isJar(Path path) {
    return !Files.isDirectory(path) && path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
