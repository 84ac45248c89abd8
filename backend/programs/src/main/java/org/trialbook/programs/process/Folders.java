package org.trialbook.programs.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Work on whole folders. It follows no symbolic link. */
public final class Folders {
  private Folders() {}

  /** Deletes as much as it can, since another process may be deleting the same. */
  public static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (File child : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
        delete(child.toPath());
      }
    }
    path.toFile().delete();
  }

  /** For all that is in the folder, a text that changes whenever the file does. */
  public static Map<Path, String> stamps(Path folder) throws IOException {
    Map<Path, String> stamps = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.toList()) {
        BasicFileAttributes file =
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        stamps.put(path, file.isDirectory() ? "" : file.size() + " " + file.lastModifiedTime());
      }
    }
    return stamps;
  }
}
