package org.trialbook.formats.read;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionValues;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.read.ReadOption.DecimalMark;

/** What a user has set of each {@link ReadOption}. Whatever is not set is detected or proposed. */
public record ReadOptions(OptionValues values) {
  public static final ReadOptions NONE = new ReadOptions(ReadOption.ALL.defaults());

  /** Reads options from text, which is tidied as a file's cells are, so that the two match. */
  public static ReadOptions fromParameters(Map<String, String> parameters) {
    Map<String, String> tidied = new LinkedHashMap<>();
    parameters.forEach((name, text) -> tidied.put(name, Cells.clean(text)));
    return new ReadOptions(ReadOption.ALL.parse(tidied));
  }

  /** The options that are set, in the form that {@link #fromParameters} takes. */
  public Map<String, String> toParameters() {
    return values.toParameters();
  }

  /** A copy with one option set, or unset by null. */
  public <T> ReadOptions with(Option<T> option, @Nullable T value) {
    return new ReadOptions(values.with(option, value));
  }

  /** A copy with some options replaced. Blank text unsets one. */
  public ReadOptions withParameters(Map<String, String> changes) {
    Map<String, String> parameters = new LinkedHashMap<>(toParameters());
    parameters.putAll(changes);
    return fromParameters(parameters);
  }

  public <T> Optional<T> find(Option<T> option) {
    return values.find(option);
  }

  public <T> boolean is(Option<T> option, T value) {
    return find(option).filter(value::equals).isPresent();
  }

  /** A list option; empty if it is not set. */
  public List<String> list(Option<List<String>> option) {
    return find(option).orElse(List.of());
  }

  /** A numeric option; 0 if it is not set. */
  public int number(Option<Integer> option) {
    return find(option).orElse(0);
  }

  /** The budget that is set, or else the one given. */
  public long budget(int dimension, long otherwise) {
    EvaluationBudget budget = find(ReadOption.BUDGET).orElse(null);
    if (budget == null) {
      return otherwise;
    }
    if (budget.perDimension() && dimension == 0) {
      throw new BadInputException(
          "The budget %s needs a dimension, and the file gives none. Set the option %s."
              .formatted(budget, ReadOption.DIMENSION));
    }
    return budget.evaluations(dimension);
  }

  public Optional<ResultFormat> format() {
    return find(ReadOption.FORMAT);
  }

  public @Nullable Charset encoding() {
    return find(ReadOption.ENCODING).orElse(null);
  }

  public NumberStyle newNumberStyle() {
    Optional<DecimalMark> stated = find(ReadOption.DECIMAL_MARK);
    return new NumberStyle(stated.map(mark -> mark == DecimalMark.POINT ? '.' : ',').orElse(null));
  }
}
