package org.trialbook.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.text.TextDecoding;

/**
 * A path as one file to upload: a file as it is, and a folder as a temporary zip.
 *
 * @param name what the server is to call it
 */
record Parcel(Path file, String name, boolean temporary) implements AutoCloseable {
  private static final Pattern INDEX_FILE = Pattern.compile("(?i).*\\.(info|json)");
  private static final int MOST_INDEX_BYTES = 1 << 24;

  static Parcel of(Path given) throws IOException {
    if (!Files.isReadable(given)) {
      throw new BadInputException(
          Files.exists(given)
              ? "Cannot read " + given + ": permission denied."
              : "There is no file or folder '" + given + "'.");
    }
    Path path = given.toAbsolutePath().normalize();
    String name = Objects.toString(path.getFileName(), "results");
    if (Files.isDirectory(path)) {
      return zipped(path.toRealPath(), List.of(path.toRealPath()), name);
    }
    if (INDEX_FILE.matcher(name).matches()) {
      return zipped(
          Objects.requireNonNull(path.getParent()),
          withItsData(path),
          name.replaceFirst("\\.[^.]*$", ""));
    }
    return new Parcel(path, name, false);
  }

  /** The index file of COCO or IOHprofiler, and what lies beside it under a name that it holds. */
  private static List<Path> withItsData(Path index) throws IOException {
    try (InputStream content = Files.newInputStream(index);
        Stream<Path> siblings = Files.list(Objects.requireNonNull(index.getParent()))) {
      String text = TextDecoding.decode(content.readNBytes(MOST_INDEX_BYTES));
      return siblings.filter(path -> path.equals(index) || isNamedIn(text, path)).toList();
    }
  }

  private static boolean isNamedIn(String index, Path path) {
    String name = Pattern.quote(path.getFileName().toString().replaceFirst("\\.tdat$", ".dat"));
    return Pattern.compile("(?m)(^|\"|\\./)" + name + "[/\\\\,\"]").matcher(index).find();
  }

  private static Parcel zipped(Path base, List<Path> roots, String name) throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Path file : filesUnder(roots)) {
      files.put(base.relativize(file).toString().replace(File.separatorChar, '/'), file);
    }
    return zipOf(files, name);
  }

  /** A temporary zip of files, each under its name in there. */
  static Parcel zipOf(Map<String, Path> files, String name) throws IOException {
    Parcel parcel =
        new Parcel(Files.createTempFile("trialbook-parcel", ".zip"), name + ".zip", true);
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(parcel.file)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), zip);
      }
      return parcel;
    } catch (IOException | RuntimeException e) {
      parcel.close();
      throw e;
    }
  }

  private static List<Path> filesUnder(List<Path> roots) throws IOException {
    int most = ReadLimits.ofThisProcess().entries();
    List<Path> files = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> tree = Files.walk(root)) {
        tree.filter(Files::isRegularFile).limit(most + 1L).sorted().forEach(files::add);
      }
    }
    if (files.size() > most) {
      throw new BadInputException(
          "The folder is over the limit of " + most + " files. Import its parts one by one.");
    }
    return files;
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }
}
