package org.trialbook.formats.read.recognition;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Blocks;
import org.trialbook.formats.read.table.Table;

/**
 * One table of an input, with the names around it.
 *
 * @param place its sheet or file; with its line if it shares that with other tables
 * @param names by their places, from the innermost
 * @param rows gives the table, which is read anew if memory has run short
 */
public record FoundTable(
    Table table, Place place, Map<Source, String> names, Supplier<Block> rows) {
  private static final int MOST_FOLDERS = 4;

  /**
   * The tables of a sheet or file.
   *
   * @param inputName that of the folder, archive or file that the user gave
   */
  public static List<FoundTable> in(Table table, String inputName, ReadOptions options) {
    Held held = new Held(() -> Blocks.of(table.grid(), options));
    List<Block> blocks = held.get();
    List<FoundTable> found = new ArrayList<>();
    for (Block block : blocks) {
      int index = found.size();
      Place place = blocks.size() > 1 ? block.place() : table.place();
      Map<Source, String> names = names(table, block, inputName);
      found.add(new FoundTable(table, place, names, () -> held.get().get(index)));
    }
    return found;
  }

  public Block block() {
    return rows.get();
  }

  public String name(Source source) {
    return names.getOrDefault(source.whole(), "");
  }

  private static Map<Source, String> names(Table table, Block block, String inputName) {
    Map<Source, String> names = new LinkedHashMap<>();
    names.put(Source.TITLE, block.title());
    names.put(Source.SHEET, table.grid().title());
    String path = table.file().name();
    names.put(Source.FILE, FileNames.stem(path));
    List<String> folders = new ArrayList<>(List.of(FileNames.folder(path).split("/")));
    folders.add(0, path.equals(inputName) ? "" : inputName);
    folders.removeIf(String::isEmpty);
    for (int level = 1; level <= Math.min(MOST_FOLDERS, folders.size()); level++) {
      String folder = folders.get(folders.size() - level);
      boolean isArchive = FileNames.hasExtension(folder, "zip", "tgz", "tar", "gz");
      names.put(Source.folder(level), isArchive ? FileNames.stem(folder) : folder);
    }
    names.values().removeIf(String::isEmpty);
    return names;
  }

  /** Keeps a grid's tables for as long as there is memory to spare. */
  private static final class Held {
    private final Supplier<List<Block>> reader;
    private SoftReference<List<Block>> blocks = new SoftReference<>(null);

    Held(Supplier<List<Block>> reader) {
      this.reader = reader;
    }

    List<Block> get() {
      List<Block> known = blocks.get();
      if (known == null) {
        known = reader.get();
        blocks = new SoftReference<>(known);
      }
      return known;
    }
  }
}
