package org.trialbook.programs;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.trialbook.programs.source.Snapshot;

/** One version of a lab's own algorithm. Only local files can make one. */
public final class Program {
  private final Manifest manifest;
  private final Supplier<Snapshot> snapshot;
  private final Path top;

  Program(Manifest manifest, Supplier<Snapshot> snapshot, Path top) {
    this.manifest = manifest;
    this.snapshot = snapshot;
    this.top = top;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Its files. Those of an installed program are read at each call. */
  public Snapshot snapshot() {
    return snapshot.get();
  }

  /** The folder that its files were read from. */
  Path top() {
    return top;
  }
}
