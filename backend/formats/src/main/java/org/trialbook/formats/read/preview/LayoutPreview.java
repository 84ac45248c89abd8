package org.trialbook.formats.read.preview;

import java.util.List;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.recognition.Recognition;

/**
 * The tables of an input as they would be read. Logs, a competition's matrices and pasted text have
 * fixed layouts, and are not among them.
 *
 * @param tables the first ones
 * @param moreTables how many others there are
 */
public record LayoutPreview(List<TablePreview> tables, int moreTables) {
  private static final int MOST_TABLES = 20;

  public static LayoutPreview of(List<Recognition> recognitions, ReadOptions options) {
    List<TablePreview> first =
        recognitions.stream()
            .limit(MOST_TABLES)
            .map(table -> TablePreview.of(table, options))
            .toList();
    return new LayoutPreview(first, recognitions.size() - first.size());
  }
}
