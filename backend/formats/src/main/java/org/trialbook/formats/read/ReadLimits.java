package org.trialbook.formats.read;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Limit;

/**
 * How much input is accepted.
 *
 * @param uploadBytes the size of a file or archive that is handed over
 * @param unpackedBytes the size of everything in a folder, or unpacked from archives and workbooks
 * @param entries the files, folders, sheets and variables among that
 * @param perFile what each of the files may hold
 */
public record ReadLimits(long uploadBytes, long unpackedBytes, int entries, FileLimits perFile) {
  public static final ReadLimits DEFAULT = of(setting -> Optional.empty());

  public ReadLimits {
    if (uploadBytes < 1 || unpackedBytes < 1 || entries < 1 || perFile.nesting() < 1) {
      throw new BadInputException("Each limit on imports must be at least 1.");
    }
  }

  /** Limits that allow each file the usual amount. */
  public ReadLimits(long uploadBytes, long unpackedBytes, int entries, int nesting) {
    this(uploadBytes, unpackedBytes, entries, DEFAULT.perFile().withNesting(nesting));
  }

  /** The limits that a configuration gives under the names of {@link Limit#setting}. */
  public static ReadLimits of(Function<String, Optional<String>> settings) {
    return new ReadLimits(
        value(settings, Limit.UPLOAD_BYTES),
        value(settings, Limit.UNPACKED_BYTES),
        count(settings, Limit.ENTRIES),
        new FileLimits(
            count(settings, Limit.LINE_BYTES),
            count(settings, Limit.TEXT_BYTES),
            count(settings, Limit.CELLS),
            count(settings, Limit.NESTING)));
  }

  /** The limits that system properties and environment variables set, for use without a server. */
  public static ReadLimits ofThisProcess() {
    return of(
        setting -> {
          String variable = setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
          return Optional.ofNullable(System.getProperty(setting, System.getenv(variable)));
        });
  }

  /** The depth of folders, archives and a file's parts within each other. */
  public int nesting() {
    return perFile.nesting();
  }

  private static int count(Function<String, Optional<String>> settings, Limit limit) {
    return (int) Math.min(Integer.MAX_VALUE, value(settings, limit));
  }

  private static long value(Function<String, Optional<String>> settings, Limit limit) {
    Optional<String> stated = settings.apply(limit.setting()).filter(text -> !text.isBlank());
    long value = stated.map(text -> Decimals.parseWhole(text).orElse(0)).orElse(limit.usual());
    if (value < 1) {
      throw new BadInputException(
          "The setting " + limit.setting() + " must be a whole number of at least 1.");
    }
    return value;
  }
}
