package org.trialbook.formats.read;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.analysis.data.WholeNumbers;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;

/** The options that a user has set, checked. Whatever is not set is detected or proposed. */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(new EnumMap<>(ReadOption.class));

  private static final long LARGEST_NUMBER = 1_000_000_000;
  private static final long LARGEST_BUDGET = 1_000_000_000_000L;

  private final Map<ReadOption, String> values;
  private final @Nullable EvaluationBudget budget;

  private ReadOptions(Map<ReadOption, String> values) {
    this.values = values;
    budget =
        Optional.ofNullable(values.get(ReadOption.BUDGET))
            .map(EvaluationBudget::parse)
            .orElse(null);
  }

  /** Parses options by their names, such as "key-columns" or "keyColumns". Blank ones are unset. */
  public static ReadOptions fromParameters(Map<String, String> parameters) {
    ReadOptions options = NONE;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.with(named(parameter.getKey()), parameter.getValue());
    }
    return options;
  }

  /** The options that are set, in the form that {@link #fromParameters} takes. */
  public Map<String, String> toParameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    values.forEach((option, value) -> parameters.put(option.toString(), value));
    return parameters;
  }

  /** A copy with one option set, or unset by a blank value. */
  public ReadOptions with(ReadOption option, @Nullable String value) {
    Map<ReadOption, String> changed = new EnumMap<>(values);
    if (value == null || value.isBlank()) {
      changed.remove(option);
    } else {
      changed.put(option, checked(option, Cells.clean(value)));
    }
    return new ReadOptions(changed);
  }

  public Optional<String> get(ReadOption option) {
    return Optional.ofNullable(values.get(option));
  }

  public boolean is(ReadOption option, String choice) {
    return choice.equals(values.get(option));
  }

  /** The names in a list option. Semicolons separate them if there are any, else commas. */
  public List<String> list(ReadOption option) {
    String text = get(option).orElse("");
    return Arrays.stream(text.split(text.contains(";") ? ";" : ","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** A numeric option; 0 if it is not set. */
  public int number(ReadOption option) {
    return get(option).map(Integer::parseInt).orElse(0);
  }

  /** The budget that is set, or else the one given. */
  public long budget(int dimension, long otherwise) {
    if (budget == null) {
      return otherwise;
    }
    if (budget.perDimension() && dimension == 0) {
      throw new BadInputException(
          "The budget "
              + budget
              + " needs a dimension, and the file gives none. Set the option dimension.");
    }
    return budget.evaluations(dimension);
  }

  Optional<ResultFormat> format() {
    return get(ReadOption.FORMAT).map(name -> ResultFormat.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  public @Nullable Charset encoding() {
    return get(ReadOption.ENCODING).map(Charset::forName).orElse(null);
  }

  public NumberStyle newNumberStyle() {
    return new NumberStyle(
        get(ReadOption.DECIMAL_MARK).map(mark -> mark.equals("point") ? '.' : ',').orElse(null));
  }

  private static ReadOption named(String name) {
    List<ReadOption> all = List.of(ReadOption.values());
    return Names.find(Cells.key(name), all, option -> Cells.key(option.toString()))
        .orElseGet(() -> Names.require("option", name, all, ReadOption::toString));
  }

  private static String checked(ReadOption option, String value) {
    if (!option.choices().isEmpty()) {
      String spelled = value.toLowerCase(Locale.ROOT).replace("imise", "imize");
      return Names.require(option.toString(), spelled, option.choices(), choice -> choice);
    }
    return switch (option) {
      case DIMENSION, RUNS -> checkedWhole(option, value);
      case BUDGET -> checkedBudget(value);
      case ENCODING -> checkedEncoding(value);
      default -> value;
    };
  }

  private static String checkedBudget(String text) {
    EvaluationBudget budget = EvaluationBudget.parse(Numerals.toAscii(text));
    long largest = budget.perDimension() ? LARGEST_NUMBER : LARGEST_BUDGET;
    if (budget.count() > largest) {
      throw outOfRange(ReadOption.BUDGET, text, largest);
    }
    return budget.toString();
  }

  private static String checkedWhole(ReadOption option, String text) {
    long value = WholeNumbers.tryParse(Numerals.toAscii(text)).orElse(0);
    if (value < 1 || value > LARGEST_NUMBER) {
      throw outOfRange(option, text, LARGEST_NUMBER);
    }
    return Long.toString(value);
  }

  private static BadInputException outOfRange(ReadOption option, String text, long largest) {
    String range = " must be a whole number from 1 to " + largest;
    return new BadInputException("The option " + option + range + ", but is '" + text + "'.");
  }

  private static String checkedEncoding(String value) {
    try {
      return Charset.forName(value).name();
    } catch (IllegalArgumentException exception) {
      throw new BadInputException(
          "Unknown encoding '" + value + "'. Examples: UTF-8, windows-1251, GBK.", exception);
    }
  }
}
