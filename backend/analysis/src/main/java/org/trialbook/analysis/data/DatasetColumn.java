package org.trialbook.analysis.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;

/**
 * An algorithm as one column of a comparison.
 *
 * @param label the column's heading, unique in its dataset
 * @param configuration null if a file does not tell it
 * @param sweep the swept parameters with this column's values; empty outside a sweep
 * @param source the campaign or file that it comes from
 */
public record DatasetColumn(
    String label, @Nullable Configuration configuration, Map<String, String> sweep, String source) {
  public DatasetColumn {
    sweep = Collections.unmodifiableMap(new LinkedHashMap<>(sweep));
  }
}
