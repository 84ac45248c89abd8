package org.trialbook.programs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a run of a program leaves beside its result, also when it fails.
 *
 * @param output the start and the end of what it printed
 * @param software the versions of the interpreter and the libraries, by name
 */
public record RunReport(String output, Map<String, String> software) {
  /** Starts a first line of the output that is Trialbook's own remark on the run. */
  public static final String NOTE = "Trialbook: ";

  /** Such as "numpy 2.0.1, Python 3.12.1". */
  public String describeSoftware() {
    return software.entrySet().stream()
        .map(used -> used.getKey() + " " + used.getValue())
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.joining(", "));
  }

  /** Such as "numpy 1.26.4, not 2.0.1", for each part that has another version there. */
  public List<String> changesTo(Map<String, String> other) {
    return software.entrySet().stream()
        .filter(used -> !other.getOrDefault(used.getKey(), used.getValue()).equals(used.getValue()))
        .map(used -> used.getKey() + " " + used.getValue() + ", not " + other.get(used.getKey()))
        .toList();
  }
}
