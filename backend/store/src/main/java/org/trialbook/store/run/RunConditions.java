package org.trialbook.store.run;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.store.db.Row;

/**
 * What decides how far a run's result and CPU time can be trusted.
 *
 * @param invalid null if they were not counted
 * @param noise whether a logged run's evaluations included noise; null if its client did not say
 * @param machine the processor and the JVM that its CPU time was taken on; empty if not known
 * @param warm whether its CPU time is known to be free of the JVM's warm-up
 */
public record RunConditions(
    @Nullable InvalidEvaluations invalid, @Nullable Boolean noise, String machine, boolean warm) {
  public static final RunConditions UNKNOWN = new RunConditions(null, null, "", false);

  static RunConditions read(Row row) throws SQLException {
    Long outsideBox = row.wholeOrNull("outside_box");
    InvalidEvaluations invalid =
        outsideBox == null ? null : new InvalidEvaluations(outsideBox, row.whole("at_nan"));

    return new RunConditions(
        invalid, row.flagOrNull("noise"), row.text("machine"), row.flag("warm"));
  }

  @Nullable Long outsideBox() {
    return invalid == null ? null : invalid.outsideBox();
  }

  @Nullable Long atNaN() {
    return invalid == null ? null : invalid.atNaN();
  }
}
