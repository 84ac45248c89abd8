package org.trialbook.store.archive;

/**
 * A kind of archive.
 *
 * @param kind what users call it
 * @param version the newest that this release reads, and the one that it writes
 */
public record ArchiveFormat(String kind, int version) {
  /** The entry that describes the archive. Its key "version" is the format's. */
  public String manifest() {
    return "trialbook-" + kind + ".json";
  }
}
