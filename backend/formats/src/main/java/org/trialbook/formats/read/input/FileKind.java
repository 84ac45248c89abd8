package org.trialbook.formats.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;

/** What a file's first bytes show it to be. */
public enum FileKind {
  ZIP("PK\3\4"),
  EMPTY_ZIP("PK\5\6"),
  GZIP("\u001F\u008B"),
  OLD_OFFICE("\u00D0\u00CF\u0011\u00E0"),
  PDF("%PDF-"),
  MAT_5("MATLAB 5.0"),
  MAT_73("MATLAB 7.3"),
  NPY("\u0093NUMPY"),
  TAR(""),
  OTHER("");

  static final int HEAD_SIZE = 512;

  private static final int MAT_VERSION_OFFSET = 124;

  private final String signature;

  FileKind(String signature) {
    this.signature = signature;
  }

  public static FileKind of(InputFile file) {
    try (InputStream bytes = Files.newInputStream(file.path())) {
      return of(bytes.readNBytes(HEAD_SIZE));
    } catch (IOException exception) {
      throw file.place().unreadable(exception);
    }
  }

  static FileKind of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (isTar(head)) {
      return TAR;
    }
    // The text before the version and the byte order varies: MATLAB 7.4 calls HDF5 "MATLAB 7.0".
    if (start.startsWith("\0\2IM", MAT_VERSION_OFFSET)) {
      return MAT_73;
    }
    if (start.startsWith("\0\1IM", MAT_VERSION_OFFSET)) {
      return MAT_5;
    }
    return Arrays.stream(values())
        .filter(kind -> !kind.signature.isEmpty() && start.startsWith(kind.signature))
        .findFirst()
        .orElse(OTHER);
  }

  /** A tar of the old form has no signature, and only its first header's checksum tells it. */
  private static boolean isTar(byte[] head) {
    try {
      return TarArchiveInputStream.matches(head, head.length)
          || (head.length == HEAD_SIZE && TarUtils.verifyCheckSum(head) && head[0] != 0);
    } catch (IllegalArgumentException noChecksum) {
      return false;
    }
  }

  boolean isArchive() {
    return this == ZIP || this == EMPTY_ZIP || this == GZIP || this == TAR;
  }
}
