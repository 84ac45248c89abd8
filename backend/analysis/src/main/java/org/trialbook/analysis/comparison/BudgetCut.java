package org.trialbook.analysis.comparison;

import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;

/** The point at which a comparison reads its results, if not at the end of each run. */
public record BudgetCut(double amount, Unit unit) {
  static final String FORMS =
      "a whole number of evaluations (30000), a multiple of the dimension (1000*D)"
          + " or a share of each run's budget (10%)";

  private static final double MOST_EVALUATIONS = 1e15;

  /** What the amount counts. */
  public enum Unit {
    EVALUATIONS(""),
    PER_DIMENSION("*D"),
    PERCENT("%");

    private final String suffix;

    Unit(String suffix) {
      this.suffix = suffix;
    }
  }

  public BudgetCut {
    boolean valid =
        unit == Unit.PERCENT
            ? amount > 0 && amount <= 100
            : amount >= 1 && amount <= MOST_EVALUATIONS && amount == Math.rint(amount);
    if (!valid) {
      throw invalid(Decimals.exact(amount) + unit.suffix);
    }
  }

  /** Reads a share such as 10%, or else an {@link EvaluationBudget}. */
  public static BudgetCut parse(String text) {
    String plain = text.strip();
    if (plain.endsWith("%")) {
      String share = plain.substring(0, plain.length() - 1);
      return new BudgetCut(Decimals.parse(share).orElseThrow(() -> invalid(text)), Unit.PERCENT);
    }
    EvaluationBudget budget = EvaluationBudget.tryParse(text).orElseThrow(() -> invalid(text));
    return new BudgetCut(
        (double) budget.count(), budget.perDimension() ? Unit.PER_DIMENSION : Unit.EVALUATIONS);
  }

  /** The evaluation count for a run with this budget and dimension; 0 if one it needs is 0. */
  public long evaluations(long runBudget, int dimension) {
    return switch (unit) {
      case EVALUATIONS -> (long) amount;
      case PER_DIMENSION -> (long) (amount * dimension);
      case PERCENT -> runBudget == 0 ? 0 : Math.max(1, Math.round(runBudget * amount / 100));
    };
  }

  /** What a table's foot says of it. */
  public String note() {
    return "Results are read at a budget of " + this + "; CPU times are those of whole runs.";
  }

  @Override
  public String toString() {
    return Decimals.exact(amount) + unit.suffix;
  }

  private static BadInputException invalid(String text) {
    return new BadInputException("budget must be " + FORMS + ", but is '" + text + "'.");
  }
}
