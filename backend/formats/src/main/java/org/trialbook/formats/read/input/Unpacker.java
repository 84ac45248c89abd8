package org.trialbook.formats.read.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.trialbook.formats.container.GuardedStream;
import org.trialbook.formats.grid.Place;

/** Unpacks zip, tar and gzip files into a temporary folder. */
final class Unpacker {
  private static final int BUFFER_SIZE = 65_536;
  private static final int ZIP64_END_DISTANCE = 98;
  private static final int ZIP64_END_SIGNATURE = 0x06064b50;
  private static final int ZIP64_ENTRY_COUNT_OFFSET = 32;

  private final Allowance allowance;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private final ScratchFolder folder;

  Unpacker(Allowance allowance, ScratchFolder folder) {
    this.allowance = allowance;
    this.folder = folder;
  }

  /** An archive's files, with names below the prefix. A document is checked and gives itself. */
  List<InputFile> unpack(InputFile archive, String prefix) {
    try {
      return switch (FileKind.of(archive)) {
        case GZIP -> unpackGzip(archive, prefix);
        case TAR -> unpackTar(archive, prefix, Files.newInputStream(archive.path()));
        default -> unpackZip(archive, prefix);
      };
    } catch (IOException | RuntimeException exception) {
      throw archive.place().unreadable(exception);
    }
  }

  private List<InputFile> unpackZip(InputFile archive, String prefix) throws IOException {
    allowance.foresee(archive.place(), 0, declaredEntries(archive.path()));
    try (ZipFile zip = ZipFile.builder().setPath(archive.path()).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long size = entries.stream().mapToLong(ZipArchiveEntry::getSize).sum();
      allowance.foresee(archive.place(), size, entries.size());
      if (ZipKind.of(archive, zip) != ZipKind.ARCHIVE) {
        for (ZipArchiveEntry part : entries) {
          copyEntry(archive, zip, part, OutputStream.nullOutputStream());
        }
        return List.of(archive);
      }
      List<InputFile> files = new ArrayList<>();
      for (ZipArchiveEntry entry : entries) {
        String name = admit(archive, prefix, entry.getName());
        boolean isFolder = entry.isDirectory() || entry.getName().endsWith("\\");
        if (!isFolder && !entry.isUnixSymlink()) {
          InputFile file = newFile(name);
          copyEntry(archive, zip, entry, Files.newOutputStream(file.path()));
          files.add(file);
        }
      }
      return files;
    }
  }

  /** The count in a zip64 end record, known before the whole directory is loaded; else 0. */
  private static long declaredEntries(Path zip) throws IOException {
    try (InputStream bytes = Files.newInputStream(zip)) {
      bytes.skipNBytes(Math.max(0, Files.size(zip) - ZIP64_END_DISTANCE));
      ByteBuffer end = ByteBuffer.wrap(bytes.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
      boolean zip64 = end.limit() == ZIP64_END_DISTANCE && end.getInt(0) == ZIP64_END_SIGNATURE;
      return zip64 ? end.getLong(ZIP64_ENTRY_COUNT_OFFSET) : 0;
    }
  }

  private void copyEntry(InputFile archive, ZipFile zip, ZipArchiveEntry entry, OutputStream target)
      throws IOException {
    try (target;
        CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      long size = copy(archive, bytes, target);
      if (size != entry.getSize() || bytes.getChecksum().getValue() != entry.getCrc()) {
        throw archive.place().error("its entry " + Place.quote(entry.getName()) + " is damaged.");
      }
    }
  }

  private List<InputFile> unpackGzip(InputFile archive, String prefix) throws IOException {
    try (InputStream packed = Files.newInputStream(archive.path());
        InputStream bytes = new BufferedInputStream(new GZIPInputStream(packed, BUFFER_SIZE))) {
      bytes.mark(BUFFER_SIZE);
      byte[] head = bytes.readNBytes(FileKind.HEAD_SIZE);
      bytes.reset();
      if (FileKind.of(head) == FileKind.TAR) {
        return unpackTar(archive, prefix, bytes);
      }
      String inner = FileNames.last(archive.name()).replaceFirst("(?i)\\.gz$", "");
      return List.of(store(archive, admit(archive, prefix, inner), bytes));
    }
  }

  private List<InputFile> unpackTar(InputFile archive, String prefix, InputStream bytes)
      throws IOException {
    List<InputFile> files = new ArrayList<>();
    GuardedStream guard = new GuardedStream(bytes, archive.place(), allowance.perFile());
    try (TarArchiveInputStream tar = new TarArchiveInputStream(guard, "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        guard.endPart();
        String name = admit(archive, prefix, entry.getName());
        allowance.foresee(archive.place(), entry.getRealSize(), 0);
        if (entry.isDirectory() || entry.isSymbolicLink() || entry.isLink()) {
          copy(archive, tar, OutputStream.nullOutputStream());
        } else {
          files.add(store(archive, name, tar));
        }
        guard.startPart(archive.place(), "the header of an entry");
      }
      // Gzip's checksum comes after the last entry.
      copy(archive, bytes, OutputStream.nullOutputStream());
    }
    return files;
  }

  private String admit(InputFile archive, String prefix, String entryName) {
    String escapes = "its entry " + Place.quote(entryName) + " leads out of the archive's folder.";
    String name =
        prefix + FileNames.confined(entryName).orElseThrow(() -> archive.place().error(escapes));
    allowance.spendEntry(name);
    return name;
  }

  private InputFile store(InputFile archive, String name, InputStream bytes) throws IOException {
    InputFile file = newFile(name);
    try (OutputStream target = Files.newOutputStream(file.path())) {
      copy(archive, bytes, target);
    }
    return file;
  }

  private InputFile newFile(String name) throws IOException {
    return new InputFile(name, folder.newFile());
  }

  private long copy(InputFile archive, InputStream bytes, OutputStream target) throws IOException {
    long size = 0;
    for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
      allowance.spendBytes(archive.place(), count);
      target.write(buffer, 0, count);
      size += count;
    }
    return size;
  }
}
