package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Picks the result among columns such as "error", "best_error", "mean" and "std". */
final class MeasureChoices {
  private static final int SECOND_BEST = -3;

  private final Stated stated;
  private final Block block;
  private final List<ResultColumn> measures;
  private final boolean hasSteps;

  MeasureChoices(Stated stated, List<ResultColumn> measures, boolean hasSteps) {
    this.stated = stated;
    this.measures = measures;
    this.hasSteps = hasSteps;
    block = stated.block();
  }

  List<Choice> all() {
    List<ResultColumn> means = with(Statistic.MEAN);
    boolean hasDeviation = !with(Statistic.DEVIATION).isEmpty();
    if (rowsAreRuns()) {
      return singleResults(0);
    }
    if (means.isEmpty() && hasDeviation) {
      means = with(Statistic.NONE).stream().map(column -> column.as(Statistic.MEAN)).toList();
    }
    if (!means.isEmpty() && (hasDeviation || with(Statistic.NONE).isEmpty())) {
      return summaries(means);
    }
    boolean summarises = measures.stream().anyMatch(column -> !isSingle(column));
    boolean lacksMean = summarises && with(Statistic.NONE).isEmpty() && !hasSteps;
    return singleResults(lacksMean ? Evidence.IMPLAUSIBLE : 0);
  }

  /** Where each row is one run, "mean" and "worst" describe its population. */
  private boolean rowsAreRuns() {
    boolean hasMean = !with(Statistic.MEAN).isEmpty();
    boolean given = stated.sources().getOrDefault(Fact.RUN, Source.NONE).kind() != Source.Kind.NONE;
    return given
        || Stream.of(Role.REPETITION, Role.SEED)
            .flatMap(role -> block.roles().column(role).stream())
            .anyMatch(column -> !hasMean || (column.varies() && !stated.ignores(column)));
  }

  private List<Choice> summaries(List<ResultColumn> means) {
    Quantity quantity =
        means.stream().map(ResultColumn::quantity).min(Comparator.naturalOrder()).orElseThrow();
    List<Choice> choices = new ArrayList<>();
    for (ResultColumn mean : means) {
      if (mean.quantity() == quantity) {
        List<ResultColumn> columns = new ArrayList<>(List.of(mean));
        deviationOf(mean).ifPresent(columns::add);
        only(Statistic.BEST, quantity).ifPresent(columns::add);
        only(Statistic.WORST, quantity).ifPresent(columns::add);
        choices.add(new Choice(columns, Choice.Kind.MEASURES, 0));
      }
    }
    if (hasSteps && !block.roles().has(Role.RUNS) && !with(Statistic.BEST).isEmpty()) {
      choices.addAll(singleResults(Evidence.LEAD_TO_READ));
    }
    return choices;
  }

  /** Errors and objective values differ by a constant, so they have the same deviation. */
  private Optional<ResultColumn> deviationOf(ResultColumn mean) {
    List<ResultColumn> all = with(Statistic.DEVIATION);
    boolean isRelative = mean.name().matches("(?i).*(gap|%).*");
    return only(Statistic.DEVIATION, mean.quantity())
        .or(() -> all.size() == 1 && !isRelative ? Optional.of(all.get(0)) : Optional.empty());
  }

  private Optional<ResultColumn> only(Statistic statistic, Quantity quantity) {
    List<ResultColumn> found =
        with(statistic).stream().filter(column -> column.quantity() == quantity).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private List<Choice> singleResults(int points) {
    List<ResultColumn> singles = measures.stream().filter(MeasureChoices::isSingle).toList();
    List<ResultColumn> ranked =
        (singles.isEmpty() ? measures : singles)
            .stream()
                .sorted(
                    Comparator.comparing((ResultColumn column) -> column(column).isEmpty())
                        .thenComparing(ResultColumn::quantity)
                        .thenComparing(ResultColumn::statistic)
                        .thenComparing(column -> Name.of(column.name()).resultRank()))
                .toList();
    ResultColumn first = ranked.get(0);
    List<Choice> choices = new ArrayList<>(List.of(single(first, ranked, points)));
    ranked.stream()
        .skip(1)
        .filter(other -> other.quantity() == first.quantity())
        .filter(other -> !hasSteps && !column(other).labels().equals(column(first).labels()))
        .forEach(other -> choices.add(single(other, ranked, points + SECOND_BEST)));
    return choices;
  }

  /** An error and an objective value are read together, since they give the optimum. */
  private static Choice single(ResultColumn result, List<ResultColumn> ranked, int points) {
    List<ResultColumn> columns = new ArrayList<>(List.of(result.as(Statistic.NONE)));
    Quantity partner = result.quantity() == Quantity.ERROR ? Quantity.VALUE : Quantity.ERROR;
    ranked.stream()
        .filter(other -> other.quantity() == partner && isSingle(other))
        .findFirst()
        .ifPresent(other -> columns.add(other.as(Statistic.OTHER)));
    return new Choice(columns, Choice.Kind.MEASURES, points);
  }

  private static boolean isSingle(ResultColumn column) {
    return column.statistic() == Statistic.NONE || column.statistic() == Statistic.BEST;
  }

  private List<ResultColumn> with(Statistic statistic) {
    return measures.stream().filter(column -> column.statistic() == statistic).toList();
  }

  private Column column(ResultColumn result) {
    return block.column(result.index());
  }
}
