package org.trialbook.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trialbook.core.Sha256;
import org.trialbook.programs.process.ProgramFailure;

/**
 * An author's files that a program uses by their absolute paths, such as a package that pip
 * installed as editable. They are not in its snapshot, but count for its version.
 */
final class OutsideFiles {
  private OutsideFiles() {}

  /** The files' hashes by path, leaving out the system's own programs. */
  static Map<String, String> hashes(Stream<String> paths) {
    Map<String, String> hashes = new TreeMap<>();
    paths
        .filter(path -> !path.matches("(/usr)?/s?bin/.*"))
        .forEach(path -> hashes.put(path, hash(path)));
    return hashes;
  }

  static void requireUnchanged(Map<String, String> hashes) {
    hashes.forEach(
        (path, hash) -> {
          if (!hash(path).equals(hash)) {
            throw new ProgramFailure(
                path + " has changed since this version was submitted. Run the spec again");
          }
        });
  }

  private static String hash(String path) {
    try {
      return Sha256.of(Files.readAllBytes(Path.of(path)));
    } catch (IOException e) {
      throw new ProgramFailure("it uses " + path + ", which cannot be read on this machine");
    }
  }
}
