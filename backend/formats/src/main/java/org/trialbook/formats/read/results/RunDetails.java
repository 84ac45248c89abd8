package org.trialbook.formats.read.results;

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
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.ColumnRoles;

/** Reads what one row says of its run, apart from the run's identity and its result. */
final class RunDetails {
  private static final Set<String> FINISHED =
      Set.of("", "finished", "ok", "done", "complete", "completed", "success", "converged");
  private static final Set<String> FAILED = Set.of("error", "crashed", "timeout", "killed");
  private static final Pattern WHOLE_SEED = Pattern.compile("-?\\d{1,20}");
  private static final int MOST_DIGITS = 17;

  private final ColumnRoles roles;
  private final NumberStyle style;
  private final GridRow row;

  RunDetails(ColumnRoles roles, NumberStyle style, GridRow row) {
    this.roles = roles;
    this.style = style;
    this.row = row;
  }

  void fill(RunRecord.Builder run) {
    run.seed(seed())
        .status(status())
        .evaluations(roles.count(row, Role.EVALUATIONS, style, 0))
        .generations(roles.count(row, Role.GENERATIONS, style, 0))
        .budget(roles.count(row, Role.BUDGET, style, 0))
        .cpuSeconds(number(Role.CPU_SECONDS))
        .target(number(Role.TARGET))
        .traceDigest(roles.cell(row, Role.DIGEST))
        .suiteVersion(roles.cell(row, Role.SUITE_VERSION));
  }

  /** The shortest number that, added to the error, gives the value. */
  static @Nullable Double optimum(double value, double error) {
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
    if (roles.cell(row, role).isEmpty()) {
      return null;
    }
    return style.number(row, roles.column(role).orElseThrow().index(), role.toString());
  }

  RunStatus status() {
    String status = roles.cell(row, Role.STATUS).toLowerCase(Locale.ROOT);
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
    String seed = roles.cell(row, Role.SEED);
    if (Labels.isCount(seed)) {
      return Long.valueOf(seed);
    }
    if (WHOLE_SEED.matcher(seed).matches()) {
      return new BigInteger(seed).longValue();
    }
    double number = Numerals.withPoint(seed).orElse(Double.NaN);
    return Math.abs(number) < 1e15 && number == Math.rint(number) ? (long) number : null;
  }
}
