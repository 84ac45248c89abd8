package org.trialbook.formats.read.recognition;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.formats.read.layout.Layout;

/**
 * A layout with the sum of its evidence.
 *
 * @param furtherParameters options that it needs beyond the layout's own, by their names
 */
record Scored(Layout layout, int points, Map<String, String> furtherParameters) {
  Scored(Layout layout, int points) {
    this(layout, points, Map.of());
  }

  Scored as(Layout other, int morePoints) {
    return new Scored(other, points + morePoints, furtherParameters);
  }

  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>(layout.toParameters());
    parameters.putAll(furtherParameters);
    return parameters;
  }
}
