package org.trialbook.formats.read.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.option.Option;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;

/** Reading options as a small text file, with one {@code option: value} on each line. */
public final class LayoutFile {
  private static final String INTRODUCTION =
      "# A Trialbook layout. Use it with: trialbook import PATH --layout THIS-FILE\n";

  private LayoutFile() {}

  public static String format(Map<String, String> parameters) {
    StringBuilder text = new StringBuilder(INTRODUCTION);
    parameters.forEach((option, value) -> text.append(option + ": " + value + "\n"));
    return text.toString();
  }

  /**
   * Reads the options. Blank lines, and lines that start with "#", say nothing.
   *
   * @param file how messages call it
   */
  public static ReadOptions parse(String file, String text) {
    Map<String, String> parameters = new LinkedHashMap<>();
    List<String> lines = text.lines().map(Cells::clean).toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          add(line, parameters);
        }
      } catch (BadInputException wrong) {
        throw new BadInputException(new Place(file, index + 1L).says(wrong.getMessage()), wrong);
      }
    }
    return ReadOptions.fromParameters(parameters);
  }

  private static void add(String line, Map<String, String> parameters) {
    String[] sides = line.split("\\s*[:=]\\s*", 2);
    if (sides.length < 2) {
      throw new BadInputException(Place.quote(line) + " is not of the form option: value.");
    }
    Option<?> option = ReadOption.ALL.require(sides[0]);
    String value = sides[1].replaceFirst("^([\"'])(.*)\\1$", "$2");
    option.parse(value);
    if (parameters.put(option.name(), value) != null) {
      throw new BadInputException("the option " + option + " is given twice.");
    }
  }
}
