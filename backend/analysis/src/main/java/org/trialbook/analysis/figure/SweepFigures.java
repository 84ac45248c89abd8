package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.figure.HeatMapFigure.Panel;
import org.trialbook.analysis.figure.HeatMapFigure.Side;
import org.trialbook.analysis.figure.HeatMapFigure.Tile;
import org.trialbook.analysis.table.Labels;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Configuration;

/** Lays a sweep out on a grid: its first parameter runs across, and the others run upwards. */
final class SweepFigures {
  private final FigureData data;
  private final List<Integer> columns;
  private final String prefix;
  private final Side across;
  private final Side upwards;

  private SweepFigures(FigureData data, List<Integer> columns, String prefix) {
    this.data = data;
    this.columns = columns;
    this.prefix = prefix;
    List<String> parameters = List.copyOf(sweep(columns.get(0)).keySet());
    this.across = side(parameters.get(0), this::acrossValue);
    this.upwards =
        side(String.join(", ", parameters.subList(1, parameters.size())), this::upwardsValue);
  }

  static Optional<Figure> build(FigureData data) {
    Collection<List<Integer>> sweeps = sweeps(data.comparison().columns());
    List<Panel> panels = new ArrayList<>();
    for (List<Integer> columns : sweeps) {
      String name = algorithm(data.comparison().columns().get(columns.get(0)));
      panels.addAll(new SweepFigures(data, columns, sweeps.size() > 1 ? name + ": " : "").panels());
    }
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    String caption =
        Labels.capitalised(
                data.comparison().options().statistic() + " " + Labels.quantity(data.rows()))
            + " for each setting of the swept parameters"
            + data.scope()
            + ". Lighter is better, each panel has its own scale, and a dot marks its"
            + " best settings.";
    return Optional.of(new HeatMapFigure(FigureKind.SWEEP.toString(), caption, panels));
  }

  /** Columns belong to one sweep if they differ in nothing but the swept values. */
  private static Collection<List<Integer>> sweeps(List<Column> columns) {
    Map<List<Object>, List<Integer>> sweeps = new LinkedHashMap<>();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      if (!column.sweep().isEmpty()) {
        Configuration configuration = column.configuration();
        Map<String, String> fixed =
            new HashMap<>(configuration == null ? Map.of() : configuration.parameters());
        fixed.keySet().removeAll(column.sweep().keySet());
        List<Object> key =
            List.of(
                column.source(), algorithm(column), List.copyOf(column.sweep().keySet()), fixed);
        sweeps.computeIfAbsent(key, unused -> new ArrayList<>()).add(index);
      }
    }
    return sweeps.values();
  }

  private static String algorithm(Column column) {
    Configuration configuration = column.configuration();
    return configuration == null ? column.source() : configuration.algorithm();
  }

  private List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    if (data.rows().size() > 1 && data.rows().size() == data.comparison().rows().size()) {
      double[] ranks =
          columns.stream().mapToDouble(data::meanRank).filter(Double::isFinite).sorted().toArray();
      if (ranks.length > 0) {
        Axis scale = Axes.padded("Mean rank", ranks[0], ranks[ranks.length - 1]);
        panels.add(panel("All problems", "", scale, data::meanRank));
      }
    }
    ComparisonOptions options = data.comparison().options();
    for (Row row : data.rows()) {
      IntToDoubleFunction result = column -> options.centre(row.cells().get(column));
      Axis scale =
          Axes.forResults(data.quantity(), columns.stream().mapToDouble(result::applyAsDouble));
      panels.add(
          panel(
              data.title(row),
              Figures.problemKey(row),
              options.maximizing() ? scale.reversed() : scale,
              result));
    }
    return panels;
  }

  private Panel panel(String title, String problem, Axis scale, IntToDoubleFunction valueOf) {
    DoubleStream known =
        columns.stream().mapToDouble(valueOf::applyAsDouble).filter(value -> !Double.isNaN(value));
    double best = (scale.start() < scale.end() ? known.min() : known.max()).orElse(Double.NaN);
    List<Tile> tiles = new ArrayList<>();
    for (int column : columns) {
      int x = across.values().indexOf(acrossValue(column));
      int y = upwards.values().indexOf(upwardsValue(column));
      double value = valueOf.applyAsDouble(column);
      tiles.add(new Tile(x, y, data.labels().algorithm(column), value, value == best));
    }
    return new Panel(prefix + title, problem, across, upwards, scale, tiles);
  }

  /** Numbers rise along a side; words keep the order of the spec. */
  private Side side(String label, Function<Integer, String> valueOf) {
    Comparator<String> byNumber =
        Comparator.comparingDouble(value -> Decimals.parse(value).orElse(Double.MAX_VALUE));
    return new Side(label, columns.stream().map(valueOf).distinct().sorted(byNumber).toList());
  }

  private String acrossValue(int column) {
    return sweep(column).values().iterator().next();
  }

  private String upwardsValue(int column) {
    return sweep(column).values().stream().skip(1).collect(Collectors.joining(", "));
  }

  private Map<String, String> sweep(int column) {
    return data.comparison().columns().get(column).sweep();
  }
}
