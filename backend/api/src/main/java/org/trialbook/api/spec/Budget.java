package org.trialbook.api.spec;

import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;

/** A spec's budget, which the server's limit bounds. */
record Budget(EvaluationBudget written) {
  Budget(long count, boolean perDimension) {
    this(new EvaluationBudget(count, perDimension));
  }

  static Budget parse(String text) {
    return new Budget(EvaluationBudget.parse(text));
  }

  long evaluations(int dimension, Limits limits) {
    long evaluations = written.evaluations(dimension);
    if (evaluations > limits.budget()) {
      throw new BadInputException(
          "The budget "
              + this
              + " is over the limit of "
              + limits.budget()
              + " evaluations a run (trialbook.limits.budget).");
    }
    return evaluations;
  }

  @Override
  public String toString() {
    return written.toString();
  }
}
