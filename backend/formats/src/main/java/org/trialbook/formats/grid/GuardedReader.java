package org.trialbook.formats.grid;

import java.io.FilterReader;
import java.io.IOException;

/** Refuses a line or row that would fill the memory. */
final class GuardedReader extends FilterReader {
  private final Quota length;
  private Place row;

  GuardedReader(TextFile file) throws IOException {
    super(file.open());
    length = file.limits().lineQuota();
    row = Place.of(file.name());
  }

  /** Starts counting anew. */
  void rowStartsAt(long line) {
    row = new Place(row.file(), line);
    length.reset();
  }

  @Override
  public int read(char[] buffer, int offset, int wanted) throws IOException {
    int count = super.read(buffer, offset, wanted);
    length.spend(row, "the line, or a quotation that starts in it,", Math.max(0, count));
    return count;
  }
}
