package org.trialbook.web.history;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trialbook.analysis.figure.Axes;
import org.trialbook.analysis.figure.Axis;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.analysis.figure.LineStyle;
import org.trialbook.service.history.Attempt;
import org.trialbook.service.history.Competitor;
import org.trialbook.service.history.History;

/**
 * A record as a staircase. Its steps are evenly spaced, since years may lie between two of them.
 */
final class RecordPlot {
  private static final int MOST_TICKS = 8;
  private static final LineStyle LINE_STYLE =
      new LineStyle("#0072B2", List.of(), LineStyle.Marker.CIRCLE);

  private RecordPlot() {}

  static LineFigure.Panel of(History.EventRecord best) {
    List<Attempt> steps = best.steps();
    double[] x = new double[2 * steps.size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, corner -> 1 + Math.floorDiv(corner + 1, 2));
    Arrays.setAll(y, corner -> steps.get(corner / 2).mean());
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int step = 0; step < steps.size(); step += 1 + steps.size() / MOST_TICKS) {
      ticks.add(new Axis.Tick(step + 1, date(steps.get(step))));
    }

    return new LineFigure.Panel(
        "",
        "",
        new Axis("Set in", false, 1, steps.size() + 1, null, ticks),
        Axes.forResults("Best mean", Arrays.stream(y)),
        List.of(LineFigure.Line.withoutBand("Record", LINE_STYLE, x, y)));
  }

  private static String date(Attempt step) {
    Instant moment = step.at();
    if (moment == null) {
      return "not known";
    }
    boolean yearOnly = step.competitor().origin().equals(Competitor.PUBLISHED);
    return DateTimeFormatter.ofPattern(yearOnly ? "uuuu" : "uuuu-MM-dd", Locale.ROOT)
        .format(moment.atOffset(ZoneOffset.UTC));
  }
}
