package org.trialbook.api.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;

/**
 * A checked spec, with its sweeps and ranges written out and its defaults filled in.
 *
 * @param text the spec as it was written
 * @param reference the label of the entry that the others are tested against
 * @param published the published tables that the campaign sets out to reproduce
 */
public record CampaignSpec(
    String text,
    String name,
    String description,
    List<String> tags,
    long seed,
    @Nullable Double target,
    @Nullable Double zero,
    String reference,
    List<String> published,
    List<Entry> entries,
    List<PlannedProblem> problems) {

  /**
   * One column of the campaign's table.
   *
   * @param swept the names of the parameters that a sweep set
   */
  public record Entry(String label, Configuration configuration, List<String> swept) {}

  public CampaignSpec withEntries(List<Entry> others) {
    return new CampaignSpec(
        text, name, description, tags, seed, target, zero, reference, published, others, problems);
  }

  /** One problem, and how every entry is run on it. */
  public record PlannedProblem(ProblemKey key, String suiteVersion, int runs, long budget) {}
}
