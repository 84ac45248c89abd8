package org.trialbook.service.catalog;

import java.util.Set;

/**
 * What a jar adds to the versions of its algorithms and suites. That is a hash of its content,
 * unless release 0.1.0 computed runs with the jar. It then stays the hash of its whole file.
 *
 * @param suffix such as "+9f2c41d07be3"
 * @param synonym the other hash, under which another lab may have runs of this very jar
 */
record JarVersion(String suffix, String synonym) {
  private static final int HASH_DIGITS = 12;

  static JarVersion of(String contentSha256, String fileSha256, Set<String> releasedFileHashes) {
    String contentHash = contentSha256.substring(0, HASH_DIGITS);
    String fileHash = fileSha256.substring(0, HASH_DIGITS);
    return releasedFileHashes.contains(fileHash)
        ? new JarVersion("+" + fileHash, "+" + contentHash)
        : new JarVersion("+" + contentHash, "+" + fileHash);
  }

  /** The same requirement, with this jar's versions as this installation writes them. */
  Requirement translate(Requirement needed) {
    return new Requirement(
        needed.algorithm().replace(synonym, suffix), needed.suite().replace(synonym, suffix));
  }
}
