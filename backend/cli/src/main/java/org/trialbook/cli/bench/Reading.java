package org.trialbook.cli.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** A measured figure beside its baseline from the same run, each with its unit. */
public record Reading(String work, String measured, String baseline, String ratio) {
  static Reading of(
      String work, double measured, String unit, double baseline, String baselineName) {
    return new Reading(
        work,
        digits(measured) + " " + unit,
        digits(baseline) + " " + unit + " " + baselineName,
        digits(measured / baseline));
  }

  static Reading alone(String work, double measured, String unit) {
    return new Reading(work, digits(measured) + " " + unit, "", "");
  }

  static Reading seconds(String work, double seconds) {
    return alone(work, seconds, "s");
  }

  private static String digits(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
        : String.valueOf(value);
  }
}
