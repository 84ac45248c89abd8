package org.trialbook.analysis.comparison;

import java.util.List;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.Curve;

/** Refuses a cut that no run reaches, and warns where a result at the cut is not what it seems. */
record BudgetCutCheck(BudgetCut cut, Selection selection, Catalog catalog, Findings findings) {
  void run(List<RowData> rows) {
    List<RunRecord> runs =
        rows.stream().flatMap(RowData::observations).map(Observation::run).toList();
    if (!runs.isEmpty() && runs.stream().allMatch(run -> limit(run) > Observation.allowed(run))) {
      long largest = runs.stream().mapToLong(Observation::allowed).max().orElseThrow();
      throw new BadInputException(
          "budget must be at most the runs' own (%s), but is '%s'."
              .formatted(Prose.count(largest, "evaluation"), cut));
    }
    findings.note(cut.note());
    for (RowData row : rows) {
      for (int column = 0; column < selection.size(); column++) {
        checkCell(row.samples().get(column), selection.data(column));
      }
    }
  }

  private void checkCell(RowData.Sample sample, ColumnData data) {
    boolean scheduled = data.algorithm(catalog).filter(Algorithm::dependsOnBudget).isPresent();
    for (Observation observation : sample.observations()) {
      RunRecord run = observation.run();
      long limit = limit(run);
      if (limit > Observation.allowed(run)) {
        warn("Runs shorter than the chosen budget give their final result", data);
      } else if (limit < Observation.allowed(run) && scheduled) {
        warn(
            "A schedule that spans the full budget makes an earlier result differ from a shorter run's",
            data);
      }
      Curve curve = observation.curve();
      boolean between = observation.hasCurve() && curve.evaluations()[curve.size() - 1] < limit;
      if (between && curve.size() < run.curve().size() && Observation.isForeign(run.origin())) {
        warn(
            "The last record before the chosen budget stands for the result there, and may lag behind it",
            data);
      }
    }
  }

  private void warn(String headline, ColumnData data) {
    findings.warn(Warning.Kind.BUDGET, headline, data.label());
  }

  private long limit(RunRecord run) {
    return cut.evaluations(Observation.allowed(run), run.problem().dimension());
  }
}
