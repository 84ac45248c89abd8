package org.trialbook.formats.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trialbook.formats.grid.Place;

/** The algorithms of one input, in the order in which they are met. */
final class AlgorithmLabels {
  private static final int MOST_ALGORITHMS = 10_000;

  private final Spellings spellings;
  private final Map<String, String> labelsByStatedName = new LinkedHashMap<>();

  AlgorithmLabels(BiConsumer<Place, String> warnings) {
    spellings = new Spellings("algorithms", warnings);
  }

  /** The label for the name that a file states. */
  String label(Place place, String stated, ReadOptions options) {
    String known = labelsByStatedName.get(stated);
    if (known != null) {
      return known;
    }
    Optional<String> renamed = options.find(ReadOption.ALGORITHM);
    if (renamed.isPresent() && !labelsByStatedName.isEmpty()) {
      throw place.error(
          "the option algorithm names one algorithm, but " + Place.quote(stated) + " is a second.");
    }
    if (labelsByStatedName.size() == MOST_ALGORITHMS) {
      throw place.error("the input is over the limit of " + MOST_ALGORITHMS + " algorithms.");
    }
    String label = Labels.required(place, "algorithm", renamed.orElse(stated));
    spellings.check(place, label);
    labelsByStatedName.put(stated, label);
    return label;
  }

  List<String> all() {
    return labelsByStatedName.values().stream().distinct().toList();
  }
}
