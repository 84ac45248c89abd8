package org.trialbook.formats.read.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridCollector.Contents;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Reading;

/**
 * The files of one input, with archives unpacked, in an order that depends on their names alone.
 */
public final class InputFiles implements AutoCloseable {
  private static final String[] ZIPPED = "zip tgz tar gz xlsx xlsm ods npz".split(" ");

  private final Path root;
  private final Reading reading;
  private final Allowance allowance;
  private final SortedMap<String, InputFile> files = new TreeMap<>();
  private final Map<String, InputFile> byLowerCaseName = new HashMap<>();
  private final ScratchFolder scratch = new ScratchFolder();
  private final Unpacker unpacker;
  private boolean single;

  private InputFiles(Path root, Reading reading) {
    this.root = root;
    this.reading = reading;
    allowance = new Allowance(reading.limits());
    unpacker = new Unpacker(allowance, scratch);
  }

  public static InputFiles of(Path path, Reading reading) {
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new BadInputException("There is no file or folder " + path + ".");
    }
    InputFiles input = new InputFiles(path.toAbsolutePath().normalize(), reading);
    try {
      input.collect();
      return input;
    } catch (IOException | RuntimeException exception) {
      input.close();
      throw Place.of(input.name()).unreadable(exception);
    }
  }

  /** The last part of the input's path. */
  public String name() {
    return Objects.toString(root.getFileName(), "results");
  }

  public Collection<InputFile> all() {
    return files.values();
  }

  /** The name of the folder that holds a file; the input's own at the top. */
  public String folderName(InputFile file) {
    String folder = FileNames.folder(file.name());
    return folder.isEmpty()
        ? FileNames.stem(name())
        : FileNames.last(folder.substring(0, folder.length() - 1));
  }

  /** The data file that an index names. Letter case may differ, as it may on Windows. */
  public Optional<InputFile> find(InputFile index, String relative) {
    Optional<String> name =
        FileNames.confined(relative).map(inner -> FileNames.folder(index.name()) + inner);
    if (single) {
      return name.flatMap(this::besideSingleFile);
    }
    return name.map(
        wanted ->
            files.getOrDefault(
                FileNames.sortKey(wanted), byLowerCaseName.get(wanted.toLowerCase(Locale.ROOT))));
  }

  /** The grids of a workbook, an array file or a LaTeX file; empty for any other file. */
  public Optional<Contents> contents(InputFile file) {
    try {
      Optional<GridCollector.Reader> reader = Containers.readerOf(file, reading);
      if (reader.isEmpty()) {
        return Optional.empty();
      }
      GridCollector grids = allowance.collector(file, scratch.newFile());
      return Optional.of(grids.collect(file.path(), reader.get()));
    } catch (IOException exception) {
      throw file.place().unreadable(exception);
    }
  }

  private Optional<InputFile> besideSingleFile(String name) {
    try {
      Path path = root.resolveSibling(name);
      boolean usable = FileNames.hasExtension(name, "dat", "tdat") && Files.isRegularFile(path);
      return usable ? Optional.of(new InputFile(name, path)) : Optional.empty();
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }

  private void collect() throws IOException {
    if (Files.isDirectory(root)) {
      addAll(walk());
      return;
    }
    InputFile file = new InputFile(name(), root);
    allowance.checkUpload(file.place(), Files.size(root));
    single = !FileKind.of(file).isArchive();
    if (single) {
      keep(file);
    } else {
      unpack(file, "");
    }
  }

  private List<InputFile> walk() throws IOException {
    List<InputFile> found = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Iterator<Path> each = paths.skip(1).iterator(); each.hasNext(); ) {
        Path path = each.next();
        String name = root.relativize(path).toString().replace(File.separatorChar, '/');
        allowance.spendEntry(name);
        if (Files.isRegularFile(path) && !FileNames.isClutter(name)) {
          allowance.spendBytes(Place.of(name), Files.size(path));
          found.add(new InputFile(name, path));
        }
      }
    }
    return found;
  }

  private void addAll(List<InputFile> found) throws IOException {
    Set<String> folders = new HashSet<>();
    found.forEach(file -> folders.add(FileNames.folder(file.name())));
    for (InputFile file : found) {
      if (FileNames.isClutter(file.name())) {
        continue;
      }
      String unpackedName = FileNames.folder(file.name()) + FileNames.stem(file.name()) + "/";
      if (!FileKind.of(file).isArchive()) {
        keep(file);
      } else if (FileNames.hasExtension(file.name(), "zip", "tgz", "tar", "gz")
          && folders.stream().anyMatch(folder -> folder.startsWith(unpackedName))) {
        reading.warn(file.place(), "left out, since a folder of the same name lies beside it.");
      } else if (FileNames.hasExtension(file.name(), ZIPPED)) {
        unpack(file, file.name() + "/");
      } else {
        reading.warn(file.place(), "left out, since it is not a result file.");
      }
    }
  }

  private void unpack(InputFile archive, String prefix) throws IOException {
    List<InputFile> content = unpacker.unpack(archive, prefix);
    if (content.contains(archive)) {
      keep(archive);
    } else {
      addAll(content);
    }
  }

  private void keep(InputFile file) {
    files.put(FileNames.sortKey(file.name()), file);
    byLowerCaseName.put(file.name().toLowerCase(Locale.ROOT), file);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
