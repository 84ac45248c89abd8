package org.trialbook.api.campaign;

import java.util.List;
import org.trialbook.analysis.comparison.Prose;

/**
 * What came of giving imported results their suite, dimension or budget.
 *
 * @param name the campaign or the published table
 * @param results how many of its runs or printed cells changed
 * @param missing which of "suite", "dimension" and "budget" it still lacks
 */
public record Amended(String name, long results, List<String> missing) {
  /** The outcome in a sentence or two. */
  public String describe() {
    String done =
        results == 0
            ? name + " had that already."
            : "Amended " + Prose.count(results, "result") + " of " + name + ".";
    return missing.isEmpty()
        ? done
        : done + " It still does not state its " + Prose.list(missing) + ".";
  }
}
