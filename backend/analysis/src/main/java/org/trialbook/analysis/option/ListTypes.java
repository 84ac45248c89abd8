package org.trialbook.analysis.option;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists that commas separate. A backslash keeps the next comma in its item. */
public final class ListTypes {
  private static final Pattern ITEM = Pattern.compile("(?:[^,\\\\]++|\\\\.?)++", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\([,\\\\])");
  private static final Pattern RANGE = Pattern.compile("[fF]?(\\d{1,4})\\s*-\\s*[fF]?(\\d{1,4})");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

  private ListTypes() {}

  public static OptionType<List<String>> labels() {
    return OptionType.list(
        String.class,
        "labels, separated by commas",
        text -> Optional.of(split(text)),
        ListTypes::join);
  }

  /** A list in which "1-5" and "F1-F5" stand for five items. */
  public static OptionType<List<String>> namesAndRanges() {
    return OptionType.list(
        String.class,
        "names or rising ranges, separated by commas",
        ListTypes::expandRanges,
        ListTypes::join);
  }

  public static OptionType<List<Integer>> wholeNumbers() {
    return OptionType.list(
        Integer.class, "whole numbers, separated by commas", ListTypes::numbers, ListTypes::join);
  }

  private static List<String> split(String text) {
    return ITEM.matcher(text)
        .results()
        .map(item -> ESCAPE.matcher(item.group()).replaceAll("$1").strip())
        .filter(item -> !item.isEmpty())
        .distinct()
        .toList();
  }

  private static String join(List<?> items) {
    return items.stream()
        .map(item -> item.toString().replace("\\", "\\\\").replace(",", "\\,"))
        .collect(Collectors.joining(","));
  }

  private static Optional<List<Integer>> numbers(String text) {
    List<String> items = split(text);
    if (!items.stream().allMatch(WHOLE.asMatchPredicate())) {
      return Optional.empty();
    }
    return Optional.of(items.stream().map(Integer::valueOf).toList());
  }

  private static Optional<List<String>> expandRanges(String text) {
    Set<String> names = new LinkedHashSet<>();
    for (String item : split(text)) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        names.add(item);
        continue;
      }
      int first = Integer.parseInt(range.group(1));
      int last = Integer.parseInt(range.group(2));
      if (first > last) {
        return Optional.empty();
      }
      IntStream.rangeClosed(first, last).mapToObj(String::valueOf).forEach(names::add);
    }
    return Optional.of(List.copyOf(names));
  }
}
