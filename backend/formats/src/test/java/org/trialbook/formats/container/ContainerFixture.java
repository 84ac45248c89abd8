package org.trialbook.formats.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.formats.container.GridCollector.Contents;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.Limit;
import org.trialbook.formats.grid.Quota;
import org.trialbook.formats.read.ReadLimits;

/** Runs one reader on one file, and prints its grids. */
public abstract class ContainerFixture {
  static final FileLimits LIMITS = ReadLimits.DEFAULT.perFile();

  @TempDir Path folder;

  /** A file that write_files.py made with a real writer. */
  public static Path written(String name) {
    try {
      return Path.of(ContainerFixture.class.getResource("/containers/" + name).toURI());
    } catch (URISyntaxException exception) {
      throw new IllegalStateException(exception);
    }
  }

  Contents read(Path file, GridCollector.Reader reader) {
    try {
      Path store = Files.createTempFile(folder, "rows", "");
      Quota bytes = new Quota(Limit.UNPACKED_BYTES, Limit.UNPACKED_BYTES.usual());
      Quota entries = new Quota(Limit.ENTRIES, Limit.ENTRIES.usual());
      return new GridCollector("file", store, LIMITS, bytes, entries).collect(file, reader);
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  /** Each grid's title, with its rows as {@link #rows} prints them. */
  static Map<String, String> grids(Contents contents) {
    Map<String, String> grids = new TreeMap<>();
    contents.grids().forEach(grid -> grids.put(grid.title(), rows(grid)));
    return grids;
  }

  /** The cells between bars, and the rows between slashes. */
  static String rows(Grid grid) {
    List<String> rows = new ArrayList<>();
    grid.forEachRow(row -> rows.add(String.join("|", row.cells())));
    return String.join(" / ", rows);
  }

  static List<String> leftOut(Contents contents) {
    return contents.leftOut().entrySet().stream()
        .map(part -> part.getKey().says(part.getValue()))
        .toList();
  }
}
