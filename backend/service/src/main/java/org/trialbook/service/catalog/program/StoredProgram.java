package org.trialbook.service.catalog.program;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trialbook.programs.Manifest;

/**
 * The lab's record of one version of a program. It cannot be run.
 *
 * @param sameBits whether a run that was computed twice gave the same bits; null until one was
 * @param createdAt when the lab first saw it
 */
public record StoredProgram(
    String name, String version, Manifest manifest, @Nullable Boolean sameBits, Instant createdAt) {
  /** Whether it is known that a seed does not fix its run. */
  public boolean varies() {
    return Boolean.FALSE.equals(sameBits);
  }

  /** Such as "my_de.py (version 3fa9c2d01b77)". */
  public String describe() {
    return manifest.entry().file() + " (version " + version + ")";
  }
}
