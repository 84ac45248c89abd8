package org.trialbook.formats.read.input;

import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadLimits;

/** Counts what an input unfolds to, and refuses it as soon as it passes a limit. */
final class Allowance {
  private final ReadLimits limits;
  private long bytes;
  private int entries;

  Allowance(ReadLimits limits) {
    this.limits = limits;
  }

  void checkUpload(Place place, long size) {
    if (size > limits.uploadBytes()) {
      throw place.error("it is over the upload limit of " + inUnits(limits.uploadBytes()) + ".");
    }
  }

  /** Refuses at once what an archive says that it holds. */
  void foresee(Place place, long moreBytes, long moreEntries) {
    if (moreBytes > limits.unpackedBytes() - bytes) {
      throw place.error(
          "the input is over the unpacked size limit of " + inUnits(limits.unpackedBytes()) + ".");
    }
    if (moreEntries > limits.entries() - entries) {
      throw place.error("the input is over the limit of " + limits.entries() + " entries.");
    }
  }

  void spendBytes(Place place, long count) {
    foresee(place, count, 0);
    bytes += count;
  }

  void spendEntry(String name) {
    foresee(Place.of(name), 0, 1);
    entries++;
    if (name.chars().filter(character -> character == '/').count() > limits.nesting()) {
      throw new BadInputException(
          Place.quote(name) + " is over the nesting limit of " + limits.nesting() + " levels.");
    }
  }

  private static String inUnits(long size) {
    if (size % (1 << 30) == 0) {
      return (size >> 30) + " GB";
    }
    return size % (1 << 20) == 0 ? (size >> 20) + " MB" : size + " bytes";
  }
}
