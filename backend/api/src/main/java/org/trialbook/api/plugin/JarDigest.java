package org.trialbook.api.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.trialbook.core.Sha256;

/**
 * A hash of a jar's classes and resources. It leaves out what differs between two builds of the
 * same sources: times, the entries' order, compression, and the build tools' own notes.
 */
final class JarDigest {
  /** The parts of a manifest that decide which classes are loaded. */
  private static final List<Attributes.Name> LOADING_ATTRIBUTES =
      List.of(Attributes.Name.MULTI_RELEASE, Attributes.Name.CLASS_PATH);

  private JarDigest() {}

  static String of(JarFile jar) throws IOException {
    Sha256 hash = new Sha256();
    Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
    for (Attributes.Name attribute : LOADING_ATTRIBUTES) {
      hash.add(Objects.requireNonNullElse(manifest.getMainAttributes().getValue(attribute), ""));
    }
    List<String> names =
        jar.stream().filter(JarDigest::isContent).map(JarEntry::getName).sorted().toList();
    for (String name : names) {
      try (InputStream content = jar.getInputStream(jar.getEntry(name))) {
        hash.add(name).add(Sha256.of(content.readAllBytes()));
      }
    }
    return hash.hex();
  }

  private static boolean isContent(JarEntry entry) {
    String name = entry.getName().toUpperCase(Locale.ROOT);
    return !entry.isDirectory()
        && !name.equals(JarFile.MANIFEST_NAME)
        && !name.startsWith("META-INF/MAVEN/");
  }
}
