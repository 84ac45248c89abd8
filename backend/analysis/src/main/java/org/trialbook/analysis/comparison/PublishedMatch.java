package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;

/** Whether a column of runs is the algorithm that a paper prints, and how it may differ. */
final class PublishedMatch {
  /** Names that stand for one and the same column of a paper, in their simplified spelling. */
  private static final Map<String, String> SYNONYMS =
      Map.of("derand1bin", "de", "derand1", "de", "dcmaea2012", "dcmaea");

  private static final Pattern REMARK = Pattern.compile("\\s*[(\\[].*");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}+]");

  private final Column column;
  private final Optional<Algorithm> algorithm;

  PublishedMatch(ColumnData data, Catalog catalog) {
    column = data.column();
    algorithm = data.algorithm(catalog);
  }

  /** By its label or its algorithm; without a configuration, also by its label's first part. */
  boolean matches(String heading) {
    Configuration configuration = column.configuration();
    String identity =
        configuration == null
            ? REMARK.matcher(column.name()).replaceFirst("")
            : configuration.algorithm();
    return key(heading).equals(key(column.name())) || key(heading).equals(key(identity));
  }

  /** Whether it is a point of a sweep other than the algorithm's defaults. */
  boolean isSweptAway() {
    return !column.sweep().isEmpty() && (algorithm.isEmpty() || !changedParameters().isEmpty());
  }

  /** Sentences on what sets it apart from the paper's column. */
  List<String> caveats(String heading) {
    if (algorithm.isEmpty()) {
      return List.of("It is matched by name; its settings were not checked.");
    }
    List<String> caveats = new ArrayList<>();
    String name = simplified(algorithm.get().name());
    if (!name.equals(simplified(heading)) && !name.equals(key(heading))) {
      caveats.add(
          "It runs " + algorithm.get().title() + ", where the paper prints " + heading + ".");
    }
    List<String> changed = changedParameters();
    if (!changed.isEmpty()) {
      caveats.add("It departs from the defaults with " + Prose.list(changed) + ".");
    }
    return caveats;
  }

  private List<String> changedParameters() {
    Configuration configuration = column.configuration();
    if (configuration == null || algorithm.isEmpty()) {
      return List.of();
    }
    List<String> changed = new ArrayList<>();
    for (Parameter<?> parameter : algorithm.get().parameters()) {
      String value = configuration.parameters().get(parameter.name());
      if (value != null && !value.equals(parameter.defaultText())) {
        changed.add(parameter.name() + " = " + value);
      }
    }
    return changed;
  }

  private static String key(String name) {
    return SYNONYMS.getOrDefault(simplified(name), simplified(name));
  }

  private static String simplified(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
