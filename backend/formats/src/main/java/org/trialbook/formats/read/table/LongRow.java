package org.trialbook.formats.read.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.RunStatus;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.Reading;

/** Reads what one row of a long table says of its run, apart from the run's identity. */
final class LongRow {
  private static final Set<String> FINISHED =
      Set.of("", "finished", "ok", "done", "complete", "completed", "success", "converged");
  private static final Set<String> FAILED = Set.of("error", "crashed", "timeout", "killed");
  private static final Pattern WHOLE_SEED = Pattern.compile("-?\\d{1,20}");
  private static final int MOST_DIGITS = 17;

  private final Header header;
  private final NumberStyle style;
  private final GridRow row;

  LongRow(Header header, NumberStyle style, GridRow row) {
    this.header = header;
    this.style = style;
    this.row = row;
  }

  void fill(RunRecord.Builder run, Reading reading) {
    run.seed(seed())
        .evaluations(header.count(row, Role.EVALUATIONS, style, 0))
        .generations(header.count(row, Role.GENERATIONS, style, 0))
        .budget(header.count(row, Role.BUDGET, style, 0))
        .cpuSeconds(number(Role.CPU_SECONDS))
        .target(number(Role.TARGET))
        .traceDigest(header.cell(row, Role.DIGEST))
        .suiteVersion(header.cell(row, Role.SUITE_VERSION));
    fillResult(run, reading);
  }

  private void fillResult(RunRecord.Builder run, Reading reading) {
    RunStatus status = status();
    Double error = number(Role.ERROR);
    Double value = number(Role.VALUE);
    if (error != null) {
      run.result(error).optimum(value == null ? null : optimum(value, error));
    } else if (value != null) {
      run.result(value).isError(false);
    } else {
      run.isError(header.has(Role.ERROR));
      if (status == RunStatus.FINISHED) {
        reading.warn(row.place(), "a run has no result, and counts as failed.");
        status = RunStatus.FAILED;
      }
    }
    run.status(status);
  }

  /** The shortest number that, added to the error, gives the value. */
  private static @Nullable Double optimum(double value, double error) {
    if (!Double.isFinite(value - error)) {
      return null;
    }
    BigDecimal difference = new BigDecimal(value - error);
    for (int digits = 1; digits < MOST_DIGITS; digits++) {
      double optimum = difference.round(new MathContext(digits)).doubleValue();
      if (optimum + error == value) {
        return optimum;
      }
    }
    return value - error;
  }

  private @Nullable Double number(Role role) {
    boolean missing = header.cell(row, role).isEmpty();
    return missing ? null : style.number(row, header.column(role), role.toString());
  }

  private RunStatus status() {
    String status = header.cell(row, Role.STATUS).toLowerCase(Locale.ROOT);
    if (FINISHED.contains(status) || FAILED.contains(status)) {
      return FINISHED.contains(status) ? RunStatus.FINISHED : RunStatus.FAILED;
    }
    try {
      return RunStatus.parse(status);
    } catch (BadInputException unknown) {
      throw row.place().error(unknown.getMessage());
    }
  }

  /** A seed that a spreadsheet has rounded to 1.23E+18 is no longer known. */
  private @Nullable Long seed() {
    String seed = header.cell(row, Role.SEED);
    if (WHOLE_SEED.matcher(seed).matches()) {
      return new BigInteger(seed).longValue();
    }
    double number = Numerals.withPoint(seed).orElse(Double.NaN);
    return Math.abs(number) < 1e15 && number == Math.rint(number) ? (long) number : null;
  }
}
