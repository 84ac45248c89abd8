package org.trialbook.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.core.algorithm.Search;

/** Collects a run's trace entries, one per generation. */
final class GenerationLog {
  private static final int STANDARD = Trace.STANDARD_SERIES.size();

  /** A trace may take this much, which leaves room for its copies and for other workers' runs. */
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 5;

  private final List<String> names = new ArrayList<>(Trace.STANDARD_SERIES);
  private final Diversity diversity;
  private double[][] columns;
  private long[] evaluations = new long[256];
  private int size;

  GenerationLog(int dimension, List<String> ownSeries) {
    names.addAll(ownSeries);
    diversity = new Diversity(dimension);
    columns = new double[names.size()][evaluations.length];
  }

  void add(long spent, double best, double[][] members, double[] values, int count, double[] own) {
    if (own.length != columns.length - STANDARD) {
      throw new IllegalArgumentException(
          "Declared the series "
              + names.subList(STANDARD, names.size())
              + " but recorded "
              + own.length
              + " values");
    }
    double sum = 0;
    double worst = count == 0 ? Double.NaN : values[0];
    for (int i = 0; i < count; i++) {
      sum += values[i];
      worst = Search.better(worst, values[i]) ? values[i] : worst;
    }
    int entry = append(spent, best);
    columns[1][entry] = sum / count;
    columns[2][entry] = worst;
    columns[3][entry] = diversity.of(members, count);
    for (int k = 0; k < own.length; k++) {
      columns[STANDARD + k][entry] = own[k];
    }
  }

  /** The values in the order of the own series. A new name starts a series, NaN until now. */
  double[] inOrder(Map<String, Double> own) {
    own.keySet().stream().filter(name -> !names.contains(name)).forEach(this::addSeries);
    return names.subList(STANDARD, names.size()).stream()
        .mapToDouble(name -> own.getOrDefault(name, Double.NaN))
        .toArray();
  }

  private void addSeries(String name) {
    double[] column = new double[evaluations.length];
    Arrays.fill(column, Double.NaN);
    names.add(name);
    columns = Arrays.copyOf(columns, names.size());
    columns[columns.length - 1] = column;
  }

  /** Adds a last entry, with the best value alone, if the optimiser left evaluations unrecorded. */
  void closeAt(long spent, double best) {
    if (size == 0 || evaluations[size - 1] < spent) {
      int entry = append(spent, best);
      for (int k = 1; k < columns.length; k++) {
        columns[k][entry] = Double.NaN;
      }
    }
  }

  Trace toTrace(Curve improvements) {
    resize(size);
    Map<String, double[]> series = new LinkedHashMap<>();
    for (int k = 0; k < columns.length; k++) {
      series.put(names.get(k), columns[k]);
    }
    return new Trace(evaluations, series, improvements);
  }

  private int append(long spent, double best) {
    if (size == evaluations.length) {
      grow();
    }
    evaluations[size] = spent;
    columns[0][size] = best;
    return size++;
  }

  private void grow() {
    long mostEntries = MOST_BYTES / (Double.BYTES * (columns.length + 1L));
    if (size >= mostEntries) {
      throw new IllegalStateException(
          "The trace passed "
              + size
              + " generations, a fifth of the heap. Give the worker more with JAVA_OPTS=-Xmx...");
    }
    resize((int) Math.min(2L * size, mostEntries));
  }

  private void resize(int capacity) {
    evaluations = Arrays.copyOf(evaluations, capacity);
    for (int k = 0; k < columns.length; k++) {
      columns[k] = Arrays.copyOf(columns[k], capacity);
    }
  }
}
