package org.trialbook.store.archive;

import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Streams a zip whose last entry lists the others' SHA-256, as {@code sha256sum} does. An archive
 * that was not {@linkplain #finish finished} lacks that list, and so is never taken for whole.
 */
public final class ArchiveWriter {
  static final String CHECKSUMS = "SHA256SUMS";
  private static final int BUFFER_BYTES = 1 << 16;

  private final ZipOutputStream zip;
  private final StringBuilder checksums = new StringBuilder();

  public ArchiveWriter(OutputStream out) {
    zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  public void add(String name, IOConsumer<OutputStream> content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    MessageDigest digest = DigestUtils.getSha256Digest();
    OutputStream hashed = new DigestOutputStream(CloseShieldOutputStream.wrap(zip), digest);
    try (OutputStream entry = new BufferedOutputStream(hashed, BUFFER_BYTES)) {
      content.accept(entry);
    }
    checksums.append(HexFormat.of().formatHex(digest.digest()));
    checksums.append("  ").append(name).append('\n');
  }

  public void addJson(String name, Object value) throws IOException {
    ObjectWriter json = ArchiveJson.MAPPER.writerWithDefaultPrettyPrinter();
    add(name, out -> json.writeValue(out, value));
  }

  /** Ends the archive, and leaves the stream under it open. */
  public void finish() throws IOException {
    zip.putNextEntry(new ZipEntry(CHECKSUMS));
    zip.write(checksums.toString().getBytes(StandardCharsets.UTF_8));
    zip.finish();
    zip.flush();
  }
}
