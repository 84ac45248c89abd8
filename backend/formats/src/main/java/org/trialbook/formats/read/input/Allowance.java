package org.trialbook.formats.read.input;

import java.io.IOException;
import java.nio.file.Path;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Limit;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;
import org.trialbook.formats.read.ReadLimits;

/** Counts what an input unfolds to, and refuses it as soon as it passes a limit. */
final class Allowance {
  private static final String INPUT = "the input";

  private final ReadLimits limits;
  private final Quota bytes;
  private final Quota entries;
  private final Quota names;

  Allowance(ReadLimits limits) {
    this.limits = limits;
    bytes = new Quota(Limit.UNPACKED_BYTES, limits.unpackedBytes());
    entries = new Quota(Limit.ENTRIES, limits.entries());
    names = limits.perFile().textQuota();
  }

  FileLimits perFile() {
    return limits.perFile();
  }

  void checkUpload(Place place, long size) {
    new Quota(Limit.UPLOAD_BYTES, limits.uploadBytes()).foresee(place, "it", size);
  }

  /** Refuses at once what an archive says that it holds. */
  void foresee(Place place, long moreBytes, long moreEntries) {
    bytes.foresee(place, INPUT, moreBytes);
    entries.foresee(place, INPUT, moreEntries);
  }

  void spendBytes(Place place, long count) {
    bytes.spend(place, INPUT, count);
  }

  void spendEntry(String name) {
    Place place = Place.of(Place.quote(name));
    entries.spend(place, INPUT, 1);
    names.spend(place, "the length of the input's names", name.length());
    if (name.chars().filter(character -> character == '/').count() > limits.nesting()) {
      throw Limit.NESTING.refusal(place, "its path", limits.nesting());
    }
  }

  /** A collector for a file's grids, which count as entries and as unpacked bytes. */
  GridCollector collector(InputFile file, Path store) throws IOException {
    return new GridCollector(file.name(), store, limits.perFile(), bytes, entries);
  }
}
