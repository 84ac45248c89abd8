package org.trialbook.formats.read;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.analysis.option.OptionType;
import org.trialbook.formats.grid.Numerals;

/** The types of value that only reading options have. */
final class ReadTypes {
  private static final int LARGEST_COUNT = 1_000_000_000;
  private static final long LARGEST_BUDGET = 1_000_000_000_000L;

  static final OptionType<Integer> COUNT =
      OptionType.whole(1, LARGEST_COUNT).after(Numerals::toAscii);

  static final OptionType<EvaluationBudget> BUDGET =
      OptionType.of(
              EvaluationBudget.class,
              "a whole number from 1 to 1e12, or one times D",
              ReadTypes::budget)
          .after(Numerals::toAscii);

  static final OptionType<Charset> ENCODING =
      OptionType.of(
          Charset.class, "an encoding's name (UTF-8, GBK, Shift_JIS)", ReadTypes::encoding);

  /** Semicolons separate the names if there are any, so that a name can hold a comma. */
  static final OptionType<List<String>> NAMES =
      OptionType.list(
          String.class,
          "names, separated by commas or by semicolons",
          text -> Optional.of(split(text)),
          ReadTypes::join);

  private ReadTypes() {}

  private static Optional<EvaluationBudget> budget(String text) {
    return EvaluationBudget.tryParse(text)
        .filter(
            budget -> budget.count() <= (budget.perDimension() ? LARGEST_COUNT : LARGEST_BUDGET));
  }

  private static Optional<Charset> encoding(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static List<String> split(String text) {
    return Arrays.stream(text.split(text.contains(";") ? ";" : ","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static String join(List<String> names) {
    boolean holdsComma = names.stream().anyMatch(name -> name.contains(","));
    return holdsComma ? String.join(";", names) + ";" : String.join(",", names);
  }
}
