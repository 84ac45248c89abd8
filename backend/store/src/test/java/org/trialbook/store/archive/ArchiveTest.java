package org.trialbook.store.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.core.BadInputException;

class ArchiveTest {
  private static final ArchiveFormat FORMAT = new ArchiveFormat("parcel", 1);
  private static final String CONTENT = "abc";

  @TempDir private Path folder;

  @Test
  void listsChecksumsAsSha256sumDoes() throws IOException {
    Path file = Files.write(folder.resolve("archive.zip"), archive(1));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      // The digest of "abc" is the first example of FIPS 180.
      assertThat(Files.readAllLines(zip.getPath("SHA256SUMS")))
          .contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  content");
    }
    assertThat(read(archive(1), 1000)).isEqualTo(CONTENT);
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    byte[] whole = archive(1);
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part, 1000))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void aChangedByteIsRefusedUnlessTheContentIsUnharmed() throws IOException {
    byte[] whole = archive(1);
    int refused = 0;
    for (int place = 0; place < whole.length; place++) {
      byte[] changed = whole.clone();
      changed[place] ^= 0x04;
      Throwable failure = catchThrowable(() -> assertThat(read(changed, 1000)).isEqualTo(CONTENT));
      if (failure != null) {
        assertThat(failure).as("byte %d", place).isInstanceOf(BadInputException.class);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void refusesALaterVersionAndTooManyBytes() {
    assertThatThrownBy(() -> read(archive(2), 1000)).hasMessageContaining("format version 2");
    assertThatThrownBy(() -> read(archive(1), 10)).hasMessageContaining("over the limit");
  }

  private static byte[] archive(int version) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ArchiveWriter archive = new ArchiveWriter(bytes);
    archive.addJson(FORMAT.manifest(), Map.of("version", version));
    archive.add("content", out -> out.write(CONTENT.getBytes(StandardCharsets.UTF_8)));
    archive.finish();
    return bytes.toByteArray();
  }

  private String read(byte[] bytes, long mostBytes) throws IOException {
    Path file = Files.write(folder.resolve(UUID.randomUUID() + ".zip"), bytes);
    try (ArchiveReader archive = ArchiveReader.open(file, FORMAT, mostBytes)) {
      return new String(archive.entry("content").readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
