package org.trialbook.formats.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random results, written in a random layout. It shares no code with the readers. */
final class RandomTables {
  private static final List<List<String>> ALGORITHMS =
      List.of(
          List.of("Heron", "Otter", "Wren"),
          List.of("JADE", "L-SHADE", "CMA-ES"),
          List.of("Mine", "PSO", "GWO"));
  private static final List<List<String>> FUNCTIONS =
      List.of(
          List.of("F1", "F2", "F3", "F4"),
          List.of("sphere", "ackley", "levy", "griewank"),
          List.of("Basin", "Crater", "Dune", "Fjord"));
  private static final Map<Fact, List<String>> HEADINGS =
      Map.of(
          Fact.ALGORITHM, List.of("algorithm", "Solver", "algoritmo", ""),
          Fact.FUNCTION, List.of("function", "Problem", "func_name", ""),
          Fact.DIMENSION, List.of("dimension", "Dim", "D"),
          Fact.RUN, List.of("run", "Trial", "run_id"),
          Fact.STEP, List.of("evaluations", "generation"),
          Fact.STATISTIC, List.of("", "Statistic"));

  private final Random random;
  private final Map<Fact, List<String>> labels = new EnumMap<>(Fact.class);
  private final Map<Where, List<Fact>> places = new EnumMap<>(Where.class);
  private final Map<Fact, String> headings = new EnumMap<>(Fact.class);
  private final Map<Map<Fact, String>, Double> numbers = new LinkedHashMap<>();
  private final String separator;
  private final String resultHeading;
  private final boolean hasIndex;
  private final boolean hasTimes;
  private final boolean hasTotals;
  private final boolean mergesHeadings;
  private final boolean omitsRuns;

  private enum Fact {
    ALGORITHM,
    FUNCTION,
    DIMENSION,
    RUN,
    STEP,
    STATISTIC
  }

  private enum Where {
    FOLDER,
    FILE,
    COLUMN,
    HEADER
  }

  RandomTables(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    chooseLabels();
    choosePlaces();
    separator = pick(List.of(",", ";", "\t"));
    resultHeading = pick(List.of("error", "Best fitness", "final_error"));
    hasIndex = random.nextInt(5) == 0 && places.get(Where.HEADER).size() < 2;
    hasTimes = random.nextInt(3) == 0 && places.get(Where.HEADER).isEmpty();
    hasTotals = random.nextInt(4) == 0 && !hasIndex && !places.get(Where.HEADER).isEmpty();
    mergesHeadings = random.nextBoolean();
    omitsRuns = random.nextBoolean() && !labels.containsKey(Fact.STEP);
    drawNumbers();
  }

  /** Each file's text, by its path. */
  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Map<Fact, String> folder : combinations(places.get(Where.FOLDER))) {
      for (Map<Fact, String> file : combinations(places.get(Where.FILE))) {
        String name = file.isEmpty() ? "results" : String.join("_", ordered(file, Where.FILE));
        String path =
            ordered(folder, Where.FOLDER).stream()
                .map(part -> part + "/")
                .collect(Collectors.joining());
        files.put(path + name + ".csv", table(joined(folder, file)));
      }
    }
    return files;
  }

  /** "algorithm function dimension" with its sorted final results, or its mean and deviation. */
  Map<String, List<Double>> expected() {
    Map<String, List<Double>> expected = new LinkedHashMap<>();
    numbers.forEach(
        (facts, number) -> {
          boolean isFinal = !facts.containsKey(Fact.STEP) || facts.get(Fact.STEP).equals("4000");
          if (isFinal && !"Best".equals(facts.get(Fact.STATISTIC))) {
            String function = facts.get(Fact.FUNCTION).replaceFirst("^F(?=\\d)", "");
            String cell =
                facts.get(Fact.ALGORITHM)
                    + " "
                    + function
                    + " "
                    + facts.getOrDefault(Fact.DIMENSION, "0");
            expected.computeIfAbsent(cell, unused -> new ArrayList<>()).add(number);
          }
        });
    expected.values().forEach(Collections::sort);
    return expected;
  }

  /** Whether neither a name nor a heading tells the algorithms from the functions. */
  boolean hidesWhichIsWhich() {
    boolean headed =
        Stream.of(Fact.ALGORITHM, Fact.FUNCTION)
            .anyMatch(
                fact -> places.get(Where.COLUMN).contains(fact) && !headings.get(fact).isEmpty());
    return !headed
        && labels.get(Fact.ALGORITHM).contains("Heron")
        && labels.get(Fact.FUNCTION).contains("Basin");
  }

  private void chooseLabels() {
    labels.put(Fact.ALGORITHM, pick(ALGORITHMS).subList(0, 2 + random.nextInt(2)));
    labels.put(Fact.FUNCTION, pick(FUNCTIONS).subList(0, 2 + random.nextInt(3)));
    if (random.nextInt(3) == 0) {
      labels.put(Fact.DIMENSION, List.of("10", "30"));
    }
    int kind = random.nextInt(5);
    if (kind == 0) {
      labels.put(
          Fact.STATISTIC,
          random.nextBoolean() ? List.of("Mean", "Std") : List.of("Best", "Mean", "Std"));
    } else if (kind > 1) {
      int first = random.nextInt(2);
      labels.put(
          Fact.RUN,
          IntStream.range(first, first + 3 + random.nextInt(3)).mapToObj(String::valueOf).toList());
    }
    if (kind == 4) {
      labels.put(Fact.STEP, List.of("1000", "2000", "3000", "4000"));
    }
  }

  private void choosePlaces() {
    Stream.of(Where.values()).forEach(where -> places.put(where, new ArrayList<>()));
    for (Fact fact : labels.keySet()) {
      Where where =
          pick(
              fact == Fact.STEP
                  ? List.of(Where.COLUMN, Where.HEADER)
                  : List.of(
                      Where.FOLDER,
                      Where.FILE,
                      Where.COLUMN,
                      Where.COLUMN,
                      Where.HEADER,
                      Where.HEADER));
      places.get(places.get(where).size() == 3 ? Where.COLUMN : where).add(fact);
      headings.put(fact, pick(HEADINGS.get(fact)));
    }
    places.values().forEach(facts -> Collections.shuffle(facts, random));
  }

  private void drawNumbers() {
    for (Map<Fact, String> run :
        combinations(
            labels.keySet().stream().filter(fact -> fact.compareTo(Fact.RUN) <= 0).toList())) {
      double size = Math.pow(10, labels.get(Fact.FUNCTION).indexOf(run.get(Fact.FUNCTION)) * 3 % 4);
      double result = size * (1 + 8 * random.nextDouble());
      for (Map<Fact, String> part :
          combinations(
              labels.keySet().stream().filter(fact -> fact.compareTo(Fact.RUN) > 0).toList())) {
        double factor =
            Map.of("Best", 0.5, "Std", 0.25, "1000", 9.0, "2000", 4.0, "3000", 2.0)
                .getOrDefault(String.join("", part.values()), 1.0);
        numbers.put(
            joined(run, part),
            Double.parseDouble(String.format(Locale.ROOT, "%.4f", result * factor)));
      }
    }
  }

  private String table(Map<Fact, String> outer) {
    List<Fact> shown =
        places.get(Where.COLUMN).stream().filter(fact -> fact != Fact.RUN || !omitsRuns).toList();
    List<Map<Fact, String>> columns = combinations(places.get(Where.HEADER));
    List<List<String>> rows = headingRows(shown, columns);
    int index = 0;
    for (Map<Fact, String> row : combinations(places.get(Where.COLUMN))) {
      List<String> cells = new ArrayList<>(hasIndex ? List.of(String.valueOf(index++)) : List.of());
      shown.forEach(fact -> cells.add(row.get(fact)));
      columns.forEach(
          column -> cells.add(spelled(numbers.get(joined(outer, joined(row, column))))));
      if (hasTimes) {
        cells.add(spelled(random.nextInt(1000) / 8.0));
      }
      rows.add(cells);
    }
    if (hasTotals && !shown.isEmpty() && shown.get(0) == Fact.FUNCTION) {
      List<String> ranks = new ArrayList<>(Collections.nCopies(shown.size(), ""));
      ranks.set(0, "Mean rank");
      columns.forEach(column -> ranks.add(spelled(1.5)));
      rows.add(ranks);
    }
    return rows.stream()
        .map(cells -> String.join(separator, cells) + "\n")
        .collect(Collectors.joining());
  }

  private List<List<String>> headingRows(List<Fact> shown, List<Map<Fact, String>> columns) {
    List<Fact> levels = places.get(Where.HEADER);
    List<List<String>> rows = new ArrayList<>();
    for (int level = 0; level < Math.max(1, levels.size()); level++) {
      boolean isLowest = level >= levels.size() - 1;
      List<String> cells = new ArrayList<>(hasIndex ? List.of("") : List.of());
      shown.forEach(fact -> cells.add(isLowest ? headings.get(fact) : ""));
      List<String> previous = List.of();
      for (Map<Fact, String> column : columns) {
        List<String> path =
            levels.isEmpty()
                ? List.of(resultHeading)
                : ordered(column, Where.HEADER).subList(0, level + 1);
        cells.add(mergesHeadings && path.equals(previous) ? "" : path.get(path.size() - 1));
        previous = path;
      }
      cells.addAll(hasTimes ? List.of("time") : List.of());
      rows.add(cells);
    }
    return rows;
  }

  /** The labels as a name or a heading has them, where a number needs a letter. */
  private List<String> ordered(Map<Fact, String> facts, Where where) {
    Map<Fact, String> letters = Map.of(Fact.DIMENSION, "D", Fact.RUN, "run", Fact.STEP, "FEs=");
    Function<Fact, String> label = fact -> letters.getOrDefault(fact, "") + facts.get(fact);
    return places.get(where).stream().map(label).toList();
  }

  private String spelled(double number) {
    String text = String.format(Locale.ROOT, "%.4f", number);
    return separator.equals(";") ? text.replace('.', ',') : text;
  }

  private List<Map<Fact, String>> combinations(List<Fact> facts) {
    List<Map<Fact, String>> all = List.of(Map.of());
    for (Fact fact : facts) {
      all =
          all.stream()
              .flatMap(
                  some -> labels.get(fact).stream().map(label -> joined(some, Map.of(fact, label))))
              .toList();
    }
    return all;
  }

  private static Map<Fact, String> joined(Map<Fact, String> first, Map<Fact, String> second) {
    Map<Fact, String> both = new EnumMap<>(Fact.class);
    both.putAll(first);
    both.putAll(second);
    return both;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
