package org.trialbook.api.plugin;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Plugin;

/** Builds a plug-in's jar from Java sources, so that a small plug-in needs no build tool. */
final class PluginCompiler {
  private static final String SOURCE = ".java";
  private static final String CLASS = ".class";

  private PluginCompiler() {}

  /**
   * The jar of a source file, or of all sources under a folder and of its folder "resources".
   *
   * @throws BadInputException with the compiler's messages
   */
  static byte[] compile(Path path) throws IOException {
    List<Path> sources = filesUnder(path, SOURCE);
    if (sources.isEmpty()) {
      throw new BadInputException("There is no Java source in " + path + ".");
    }
    Path classes = Files.createTempDirectory("trialbook-plugin");
    try {
      runCompiler(sources, classes);
      if (Files.isDirectory(path.resolve("resources"))) {
        PathUtils.copyDirectory(path.resolve("resources"), classes);
      }
      if (!Files.exists(classes.resolve(PluginJar.SERVICE_FILE))) {
        writeServiceFile(classes, path);
      }
      return jarOf(classes);
    } finally {
      PathUtils.deleteDirectory(classes);
    }
  }

  private static void runCompiler(List<Path> sources, Path classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          "Compiling Java needs a JDK, and this Java has no compiler. Set JAVA_HOME, or give a jar.");
    }
    List<String> options =
        List.of("--release=17", "-g", "-proc:none", "-cp", coreJar(), "-d", classes.toString());
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<JavaSource> units = new ArrayList<>();
      for (Path source : sources) {
        units.add(JavaSource.read(source));
      }
      if (!compiler.getTask(messages, files, null, options, null, units).call()) {
        throw new BadInputException("It does not compile.\n" + messages.toString().strip());
      }
    }
  }

  private static String coreJar() {
    try {
      return Path.of(Plugin.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void writeServiceFile(Path classes, Path source) throws IOException {
    List<String> plugins = new ArrayList<>();
    try (PluginClassLoader loader = new PluginClassLoader(classes)) {
      for (Path file : filesUnder(classes, CLASS)) {
        String entry = entryName(classes, file);
        String name = entry.substring(0, entry.length() - CLASS.length()).replace('/', '.');
        if (isPlugin(loader.loadClass(name))) {
          plugins.add(name);
        }
      }
    } catch (ClassNotFoundException | LinkageError e) {
      throw new BadInputException(PluginJar.describe(e), e);
    }
    if (plugins.isEmpty()) {
      throw new BadInputException(
          "No public class in " + source + " implements " + Plugin.class.getName() + ".");
    }
    Path file = classes.resolve(PluginJar.SERVICE_FILE);
    PathUtils.createParentDirectories(file);
    Files.writeString(file, String.join("\n", plugins) + "\n");
  }

  private static boolean isPlugin(Class<?> type) {
    return Plugin.class.isAssignableFrom(type)
        && Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers());
  }

  private static byte[] jarOf(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (Path file : filesUnder(folder, "")) {
        jar.putNextEntry(new JarEntry(entryName(folder, file)));
        Files.copy(file, jar);
      }
    }
    return bytes.toByteArray();
  }

  private static String entryName(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static List<Path> filesUnder(Path path, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
