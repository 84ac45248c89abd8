package org.trialbook.web.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.api.spec.SpecDraft;

/**
 * What a spec needs and has not been given yet.
 *
 * @param wordsByField such as "a suite" for the field "problems"
 */
record MissingFields(Map<String, String> wordsByField) {
  static final MissingFields NONE = new MissingFields(Map.of());

  static MissingFields of(SpecDraft draft) {
    Map<String, String> missing = new LinkedHashMap<>();
    if (draft.fields().getOrDefault("name", "").isBlank()) {
      missing.put("name", "a name");
    }
    if (draft.algorithms().isEmpty()) {
      missing.put("algorithms", "an algorithm");
    }
    if (draft.problems().isEmpty()) {
      missing.put("problems", "a suite");
    }
    return new MissingFields(missing);
  }

  boolean has(String field) {
    return wordsByField.containsKey(field);
  }

  String advice() {
    String words = String.join(", ", wordsByField.values()).replaceFirst(", ([^,]*)$", " and $1");
    return "Give it " + words + " to see its cost.";
  }
}
