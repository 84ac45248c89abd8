package org.trialbook.programs.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trialbook.core.Sha256;

/**
 * A program's files as they were at one moment.
 *
 * @param files in the order of their paths
 */
public record Snapshot(EntryPoint entry, List<SourceFile> files) {
  /**
   * One file.
   *
   * @param path relative to the snapshot's top, with forward slashes
   */
  public record SourceFile(String path, byte[] content, boolean executable) {
    /** Nothing if it is binary. Letters of an encoding other than UTF-8 come out as U+FFFD. */
    public Optional<String> text() {
      return Optional.of(SourceText.read(content)).filter(text -> text.indexOf('\0') < 0);
    }
  }

  public Snapshot {
    files = List.copyOf(files);
  }

  /** Differs whenever a file or the way to start the program does. */
  public String sha256() {
    Sha256 hash = new Sha256();
    entry.addTo(hash);
    files.forEach(file -> hash.add(file.path()).add(file.content()));
    return hash.hex();
  }

  public List<String> paths() {
    return files.stream().map(SourceFile::path).toList();
  }

  /** Writes the files below a folder. */
  public void writeTo(Path top) throws IOException {
    Files.createDirectories(top.resolve(entry.folder()));
    for (SourceFile file : files) {
      Path target = top.resolve(file.path());
      Files.createDirectories(target.getParent());
      Files.write(target, file.content());
      if (file.executable() && !target.toFile().setExecutable(true, false)) {
        throw new IOException(target + " cannot be made executable");
      }
    }
  }
}
