package org.trialbook.formats.grid;

/**
 * How much one file may hold.
 *
 * @param lineBytes the length of a line, of a sheet's row, or of any one part of a file
 * @param textBytes the text that is in memory at once, such as a workbook's shared strings
 * @param cells the cells that are in memory at once, or that a file only declares or repeats
 * @param nesting the depth of a file's parts within each other
 */
public record FileLimits(int lineBytes, int textBytes, int cells, int nesting) {
  public FileLimits withNesting(int levels) {
    return new FileLimits(lineBytes, textBytes, cells, levels);
  }

  public Quota lineQuota() {
    return new Quota(Limit.LINE_BYTES, lineBytes);
  }

  public Quota textQuota() {
    return new Quota(Limit.TEXT_BYTES, textBytes);
  }

  public Quota cellQuota() {
    return new Quota(Limit.CELLS, cells);
  }

  public void checkDepth(Place place, int depth) {
    if (depth > nesting) {
      throw Limit.NESTING.refusal(place, "its content", nesting);
    }
  }
}
