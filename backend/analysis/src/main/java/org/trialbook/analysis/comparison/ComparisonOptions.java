package org.trialbook.analysis.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionValues;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.Names;

/** What was chosen for each {@link ComparisonOption}. Null stands for an option that is unset. */
@JsonDeserialize(using = ComparisonOptions.StoredForm.class)
public record ComparisonOptions(OptionValues values) {

  /** Nothing chosen. */
  public static final ComparisonOptions DEFAULTS =
      new ComparisonOptions(ComparisonOption.ALL.defaults());

  /** What stands for a cell. */
  public enum Statistic {
    MEAN,
    MEDIAN;

    double of(Descriptives statistics) {
      return this == MEAN ? statistics.mean() : statistics.median();
    }

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Who is better where a table prints "+". */
  public enum Plus {
    COLUMN,
    REFERENCE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** How the rank-sum test gets its p. */
  public enum RankSum {
    /** The normal approximation with tie and continuity corrections. */
    ASYMPTOTIC,
    /** Over all splits of the observed ranks, ties included. */
    EXACT;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** What divides the summed squares in Cohen's d. */
  public enum Pooling {
    /** n + m - 2, as in textbooks. */
    SAMPLE,
    /** n + m, as in the CoBiDE paper. */
    POPULATION;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /**
   * Reads options from text. A blank value leaves an option unset.
   *
   * @throws BadInputException for an unknown name or a value that is not allowed
   */
  public static ComparisonOptions fromParameters(Map<String, String> parameters) {
    return new ComparisonOptions(ComparisonOption.ALL.parse(parameters));
  }

  /** The options that differ from {@link #DEFAULTS}, as {@link #fromParameters} reads them. */
  public Map<String, String> toParameters() {
    return values.toParameters();
  }

  /** A copy with one option changed, or unset by null. */
  public <T> ComparisonOptions with(Option<T> option, @Nullable T value) {
    return new ComparisonOptions(values.with(option, value));
  }

  /** A copy that keeps only the columns with these labels; all if there are none. */
  public ComparisonOptions withAlgorithms(List<String> labels) {
    return with(ComparisonOption.ALGORITHMS, labels);
  }

  public @Nullable String reference() {
    return values.find(ComparisonOption.REFERENCE).orElse(null);
  }

  public double alpha() {
    return values.get(ComparisonOption.ALPHA);
  }

  /** 0 for no threshold, and null for the sources' proposal. */
  public @Nullable Double zero() {
    return values.find(ComparisonOption.ZERO).orElse(null);
  }

  public Statistic statistic() {
    return values.get(ComparisonOption.STATISTIC);
  }

  public @Nullable Boolean maximize() {
    return values.find(ComparisonOption.MAXIMIZE).orElse(null);
  }

  public Plus plus() {
    return values.get(ComparisonOption.PLUS);
  }

  public @Nullable BudgetCut budget() {
    return values.find(ComparisonOption.BUDGET).orElse(null);
  }

  public RankSum rankSum() {
    return values.get(ComparisonOption.RANK_SUM);
  }

  public boolean holm() {
    return values.get(ComparisonOption.HOLM);
  }

  public Pooling pooling() {
    return values.get(ComparisonOption.POOLING);
  }

  public boolean keel() {
    return values.get(ComparisonOption.KEEL);
  }

  public double rope() {
    return values.get(ComparisonOption.ROPE);
  }

  public @Nullable Double target() {
    return values.find(ComparisonOption.TARGET).orElse(null);
  }

  public List<String> algorithms() {
    return values.get(ComparisonOption.ALGORITHMS);
  }

  public List<String> functions() {
    return values.get(ComparisonOption.FUNCTIONS);
  }

  public List<Integer> dimensions() {
    return values.get(ComparisonOption.DIMENSIONS);
  }

  /** Whether larger results are better. */
  public boolean maximizing() {
    return Boolean.TRUE.equals(maximize());
  }

  /** The zero threshold; 0 for none. */
  public double threshold() {
    return values.find(ComparisonOption.ZERO).orElse(0.0);
  }

  /** The sign that a table prints for a column's verdict: "+", "≈" or "−". */
  public String mark(Verdict verdict) {
    return switch (plus() == Plus.COLUMN ? verdict : verdict.opposite()) {
      case BETTER -> "+";
      case SAME -> "≈";
      case WORSE -> "−";
    };
  }

  /** The cell's mean or median, as chosen; NaN if it has none. */
  public double centre(Cell cell) {
    Descriptives statistics = cell.statistics();
    return statistics == null ? Double.NaN : statistic().of(statistics);
  }

  @JsonValue
  Map<String, Object> toStored() {
    return values.toStored();
  }

  /** Reads the options of a stored comparison. */
  static final class StoredForm extends JsonDeserializer<ComparisonOptions> {
    @Override
    public ComparisonOptions deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      ObjectNode stored = context.readValue(parser, ObjectNode.class);
      return new ComparisonOptions(OptionValues.fromStored(ComparisonOption.ALL, stored, context));
    }
  }
}
