package org.trialbook.formats.read;

import java.nio.file.Path;
import java.util.List;
import org.trialbook.core.Catalog;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFiles;

/** The files of a folder or an archive, with archives inside it unpacked, within the limits. */
public final class UnpackedFiles implements AutoCloseable {
  private final InputFiles input;

  /**
   * One of the files.
   *
   * @param folder where it lies within the input: empty, or ending in a slash
   * @param content where its bytes are, until the files are closed
   */
  public record Entry(String folder, String name, Path content) {}

  private UnpackedFiles(InputFiles input) {
    this.input = input;
  }

  /** Bad input if the path does not exist, is damaged or is over a limit. */
  public static UnpackedFiles of(Path path, ReadLimits limits) {
    Catalog none = new Catalog(List.of(), List.of());
    return new UnpackedFiles(
        InputFiles.of(path, new Reading(ReadOptions.NONE, limits, none, run -> {})));
  }

  public List<Entry> entries() {
    return input.all().stream()
        .map(
            file ->
                new Entry(FileNames.folder(file.name()), FileNames.last(file.name()), file.path()))
        .toList();
  }

  @Override
  public void close() {
    input.close();
  }
}
