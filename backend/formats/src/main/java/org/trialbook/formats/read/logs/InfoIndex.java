package org.trialbook.formats.read.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Lines;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;

/**
 * Parses the index files of COCO and of legacy IOHprofiler. They come in groups of a line of keys,
 * a comment, and a line with a data file and its runs.
 */
public final class InfoIndex {
  private static final int MOST_RUNS = 1_000_000;
  private static final Pattern FUNCTION_KEY = Pattern.compile("\\bfuncId\\s*=");
  private static final Pattern PAIR =
      Pattern.compile(
          "\\b(\\w++)\\s*+=\\s*+(?:'(.{0,2000}?)'(?=\\s*(?:,|$))|\"([^\"]*+)\"|([^,]*+))");
  private static final Pattern DATA_LINE = Pattern.compile("(?i)(.+?\\.dat)\\s*(?:,(.*))?");
  private static final Pattern ENTRY =
      Pattern.compile("(\\d{1,9})(?::(?:(\\d{1,15})(?:\\|([^;]+)(?:;.*)?|\\|)?)?)?");

  private InfoIndex() {}

  /** The runs of one algorithm on one function and dimension, and the file that holds them. */
  record Group(
      Place place, Map<String, String> keys, String comment, String dataFile, List<Entry> entries) {
    String key(String name) {
      return keys.getOrDefault(name, "");
    }
  }

  /**
   * What the index says of a run.
   *
   * @param value empty if the run was interrupted
   */
  public record Entry(int instance, long evaluations, String value) {
    boolean isFinished() {
      return !value.isEmpty();
    }
  }

  /** Whether a text starts as an index does. */
  public static boolean isIndex(String start) {
    return start.lines().limit(3).anyMatch(line -> FUNCTION_KEY.matcher(line).find());
  }

  public static List<Group> parse(TextFile file) {
    List<Group> groups = new ArrayList<>();
    Map<String, String> keys = Map.of();
    String comment = "";
    long runs = 0;
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.startsWith("%")) {
          comment = line.substring(1).strip();
        } else if (FUNCTION_KEY.matcher(line).find()) {
          keys = keys(line);
          comment = "";
        } else {
          Group group = group(lines.place(), keys, comment, line);
          runs += 1 + group.entries().size();
          groups.add(group);
        }
        if (runs > MOST_RUNS) {
          throw lines.place().error("the index is over the limit of 1,000,000 runs.");
        }
      }
    }
    return groups;
  }

  private static Map<String, String> keys(String line) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (Matcher pair = PAIR.matcher(line); pair.find(); ) {
      int group = 2;
      while (pair.group(group) == null) {
        group++;
      }
      keys.put(pair.group(1), pair.group(group).strip());
    }
    return keys;
  }

  private static Group group(Place place, Map<String, String> keys, String comment, String line) {
    Matcher data = DATA_LINE.matcher(line);
    if (keys.isEmpty() || !data.matches()) {
      throw place.error(
          "expected a line with funcId, a comment, or a .dat file with its runs, but found "
              + Place.quote(line)
              + ".");
    }
    List<Entry> entries =
        Arrays.stream(Objects.requireNonNullElse(data.group(2), "").split(","))
            .filter(text -> !text.isBlank())
            .map(text -> entry(place, text.strip()))
            .toList();
    return new Group(place, keys, comment, data.group(1), entries);
  }

  private static Entry entry(Place place, String text) {
    Matcher entry = ENTRY.matcher(text);
    if (!entry.matches()) {
      throw place.error(Place.quote(text) + " is not of the form instance:evaluations|value.");
    }
    return new Entry(
        Integer.parseInt(entry.group(1)),
        Long.parseLong(Objects.requireNonNullElse(entry.group(2), "0")),
        Objects.requireNonNullElse(entry.group(3), ""));
  }
}
