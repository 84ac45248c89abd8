package org.trialbook.store.archive;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.trialbook.core.BadInputException;

/** Reads what {@link ArchiveWriter} wrote. It opens only an archive whose every checksum holds. */
public final class ArchiveReader implements Closeable {
  private static final Pattern CHECKSUM_LINE = Pattern.compile("(\\p{XDigit}{64})  (.+)");
  private static final int MOST_CHECKSUM_BYTES = 1 << 20;

  private final ZipFile zip;
  private final ArchiveFormat format;
  private final Set<String> verified = new HashSet<>();

  private ArchiveReader(ZipFile zip, ArchiveFormat format) {
    this.zip = zip;
    this.format = format;
  }

  /** Bad input if the file is not a whole archive of the format, or unpacks to more bytes. */
  public static ArchiveReader open(Path file, ArchiveFormat format, long mostBytes)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no file '" + file + "'.");
    }
    ArchiveReader archive = new ArchiveReader(openZip(file, format), format);
    try {
      archive.requireKnownFormat();
      archive.verify(mostBytes);
      archive.requireKnownVersion();
      return archive;
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  public <T> T manifest(Class<T> type) throws IOException {
    try (InputStream content = entry(format.manifest())) {
      return ArchiveJson.MAPPER.readValue(content, type);
    } catch (JsonProcessingException e) {
      throw damaged(format.manifest() + " cannot be read: " + e.getOriginalMessage());
    }
  }

  public InputStream entry(String name) throws IOException {
    if (!verified.contains(name)) {
      throw damaged("it has no checksum for " + name);
    }
    return zip.getInputStream(require(name));
  }

  /** Whether it has an entry that only some archives of its kind have. */
  public boolean has(String name) {
    return verified.contains(name) || zip.getEntry(name) != null;
  }

  /** The refusal of this archive for a reason. */
  public BadInputException damaged(String reason) {
    return new BadInputException("The " + format.kind() + " is damaged: " + reason + ".");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static ZipFile openZip(Path file, ArchiveFormat format) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          "'"
              + file.getFileName()
              + "' is truncated or damaged, or is no Trialbook "
              + format.kind()
              + ".",
          e);
    }
  }

  private void requireKnownFormat() {
    if (zip.getEntry(format.manifest()) == null) {
      throw new BadInputException(
          "This is no Trialbook " + format.kind() + ": it has no " + format.manifest() + ".");
    }
  }

  private void requireKnownVersion() throws IOException {
    int version = manifest(JsonNode.class).path("version").asInt();
    if (version > format.version()) {
      throw new BadInputException(
          "This %s has format version %s, and this release reads up to version %s. Use a newer release."
              .formatted(format.kind(), version, format.version()));
    }
  }

  private void verify(long mostBytes) throws IOException {
    long bytesLeft = mostBytes;
    try {
      for (String line : checksumLines()) {
        Matcher checksum = CHECKSUM_LINE.matcher(line);
        if (!checksum.matches()) {
          throw damaged(ArchiveWriter.CHECKSUMS + " cannot be read");
        }
        bytesLeft -= verifyEntry(checksum.group(2), checksum.group(1), bytesLeft);
      }
    } catch (ZipException | EOFException e) {
      throw damaged("it cannot be unpacked (" + e.getMessage() + ")");
    }
  }

  private List<String> checksumLines() throws IOException {
    try (InputStream content = zip.getInputStream(require(ArchiveWriter.CHECKSUMS))) {
      return new String(content.readNBytes(MOST_CHECKSUM_BYTES), StandardCharsets.UTF_8)
          .lines()
          .toList();
    }
  }

  /** Checks an entry, and gives its size. */
  private long verifyEntry(String name, String sha256, long mostBytes) throws IOException {
    InputStream unpacked = zip.getInputStream(require(name));
    try (BoundedInputStream content =
        BoundedInputStream.builder().setInputStream(unpacked).setMaxCount(mostBytes).get()) {
      String found = DigestUtils.sha256Hex(content);
      if (unpacked.read() >= 0) {
        throw new BadInputException(
            "The "
                + format.kind()
                + " is over the limit when unpacked (trialbook.limits.unpacked-bytes).");
      }
      if (!found.equals(sha256)) {
        throw damaged(name + " does not match its checksum");
      }
      verified.add(name);
      return content.getCount();
    }
  }

  private ZipEntry require(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name + " is missing");
    }
    return entry;
  }
}
