package org.trialbook.formats.read.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFile;

/**
 * A text table or a sheet, with the names that may say what it is about.
 *
 * @param title the file's name without its extension, or the name of a sheet that has siblings
 * @param folders the input's own name and the folders within it
 */
public record Table(InputFile file, Grid grid, String title, String folders) {
  private static final Pattern DIMENSION =
      Pattern.compile(
          "(?i)(?<![a-z0-9])(?:(?:d|dim|dimension)[ =_-]*(\\d{1,4})|(\\d{1,4})[ _-]?d)(?![a-z0-9])");

  public Place place() {
    return Place.of(grid.name());
  }

  /** The dimension for a table without such a column: that in a title such as "D30", else 0. */
  int proposeDimension(Reading reading) {
    Matcher named = DIMENSION.matcher(title);
    if (!named.find()) {
      return 0;
    }
    String number = Objects.requireNonNullElse(named.group(1), named.group(2));
    return reading.propose(
        ReadOption.DIMENSION,
        Integer.parseInt(number),
        "the name " + Place.quote(title) + " says so");
  }

  /** The algorithm for a table that names none. */
  String proposeAlgorithm(Reading reading) {
    String name = DIMENSION.matcher(title).replaceFirst("").replaceAll("^[ _-]+|[ _-]+$", "");
    String standIn = name.isEmpty() ? FileNames.stem(file.name()) : name;
    reading.propose(
        ReadOption.ALGORITHM, standIn, "the table names none, and this is its own name");
    return standIn;
  }
}
