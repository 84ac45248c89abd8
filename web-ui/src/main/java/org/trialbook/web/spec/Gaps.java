package org.trialbook.web.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.api.spec.SpecDraft;

/**
 * What a spec needs and has not been given yet.
 *
 * @param wordsByField such as "a suite" for the field "problems"
 */
record Gaps(Map<String, String> wordsByField) {
  static final Gaps NONE = new Gaps(Map.of());

  static Gaps of(SpecDraft draft) {
    Map<String, String> gaps = new LinkedHashMap<>();
    if (draft.fields().getOrDefault("name", "").isBlank()) {
      gaps.put("name", "a name");
    }
    if (draft.algorithms().isEmpty()) {
      gaps.put("algorithms", "an algorithm");
    }
    if (draft.problems().isEmpty()) {
      gaps.put("problems", "a suite");
    }
    return new Gaps(gaps);
  }

  boolean has(String field) {
    return wordsByField.containsKey(field);
  }

  String advice() {
    String words = String.join(", ", wordsByField.values()).replaceFirst(", ([^,]*)$", " and $1");
    return "Give it " + words + " to see its cost.";
  }
}
