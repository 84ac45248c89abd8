package org.trialbook.formats.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;

/** What a file's first bytes show it to be. */
public enum FileKind {
  ZIP(0, "504b0304"),
  EMPTY_ZIP(0, "504b0506"),
  GZIP(0, "1f8b"),
  TAR(257, "7573746172"),
  OLD_OFFICE(0, "d0cf11e0"),
  PDF(0, "255044462d"),
  MATLAB(0, "4d41544c414220352e30"),
  OTHER(0, "");

  private static final int HEAD_SIZE = 512;

  private final int offset;
  private final String signature;

  FileKind(int offset, String signature) {
    this.offset = offset;
    this.signature = signature;
  }

  public static FileKind of(InputFile file) {
    try (InputStream bytes = Files.newInputStream(file.path())) {
      String head = HexFormat.of().formatHex(bytes.readNBytes(HEAD_SIZE));
      return Arrays.stream(values())
          .filter(kind -> head.startsWith(kind.signature, 2 * kind.offset))
          .findFirst()
          .orElse(OTHER);
    } catch (IOException exception) {
      throw file.place().unreadable(exception);
    }
  }

  boolean isArchive() {
    return this == ZIP || this == EMPTY_ZIP || this == GZIP || this == TAR;
  }
}
