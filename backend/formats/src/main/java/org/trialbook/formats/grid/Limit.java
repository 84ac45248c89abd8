package org.trialbook.formats.grid;

import java.util.Locale;
import org.trialbook.core.BadInputException;

/** A limit on input that a setting can raise. */
public enum Limit {
  UPLOAD_BYTES("upload limit", "bytes", 1L << 30),
  UNPACKED_BYTES("unpacked size limit", "bytes", 10L << 30),
  ENTRIES("limit", "entries", 200_000),
  NESTING("nesting limit", "levels", 100),
  LINE_BYTES("limit", "bytes", 4_000_000),
  TEXT_BYTES("limit", "bytes", 64 << 20),
  CELLS("limit", "cells", 4_000_000);

  private static final long[] UNIT_SIZES = {1 << 30, 1 << 20, 1_000_000};
  private static final String[] UNIT_NAMES = {"GB", "MB", "MB"};

  private final String noun;
  private final String unit;
  private final long usual;

  Limit(String noun, String unit, long usual) {
    this.noun = noun;
    this.unit = unit;
    this.usual = usual;
  }

  /** Its name in the configuration, such as trialbook.limits.line-bytes. */
  public String setting() {
    return "trialbook.limits." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its value if it is not set. */
  public long usual() {
    return usual;
  }

  /**
   * The error for something that passes the limit.
   *
   * @param subject what is too large, such as "the row"
   * @param most the limit's value
   */
  public BadInputException refusal(Place place, String subject, long most) {
    return place.error(
        "%s is over the %s of %s. The setting %s raises it."
            .formatted(subject, noun, amount(most), setting()));
  }

  private String amount(long most) {
    for (int index = 0; unit.equals("bytes") && index < UNIT_SIZES.length; index++) {
      if (most % UNIT_SIZES[index] == 0) {
        return most / UNIT_SIZES[index] + " " + UNIT_NAMES[index];
      }
    }
    return String.format(Locale.ROOT, most < 10_000 ? "%d %s" : "%,d %s", most, unit);
  }
}
