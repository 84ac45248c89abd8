package org.trialbook.api.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.source.ProgramSpec;

/** A Java plug-in in any form that a command takes: a jar, a source file or a folder of sources. */
public final class JavaPlugins {
  private JavaPlugins() {}

  /** The plug-in that a spec's item names; empty if it names another kind of program. */
  public static Optional<Path> namedBy(ProgramSpec program) {
    Path path = program.folder().resolve(program.file()).normalize();
    boolean isJava = isJar(path) || Files.isDirectory(path) || path.toString().endsWith(".java");
    return program.command().isEmpty() && isJava ? Optional.of(path) : Optional.empty();
  }

  /** The jar's bytes. Sources are compiled. */
  public static byte[] jarOf(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new BadInputException("There is no file " + path + ".");
    }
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
