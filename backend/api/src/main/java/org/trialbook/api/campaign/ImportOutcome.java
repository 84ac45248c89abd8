package org.trialbook.api.campaign;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.read.Findings;

/**
 * What an import read, and what it did or would do with that.
 *
 * @param campaign the campaign that holds the runs; null if the input has none
 * @param newRuns those that the lab did not have
 * @param tables the names under which its published tables stand
 * @param changed false if the lab had all of it already
 * @param findings null for a bundle, which leaves nothing open
 */
public record ImportOutcome(
    @Nullable String campaign,
    long runs,
    long newRuns,
    List<String> tables,
    boolean changed,
    @Nullable Findings findings) {

  /** The outcome in a sentence. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (campaign != null) {
      parts.add(
          "the campaign '"
              + campaign
              + "' with "
              + runs
              + " runs"
              + (newRuns == runs || !changed ? "" : ", " + newRuns + " of them new"));
    }
    tables.forEach(table -> parts.add("the published table '" + table + "'"));
    return (changed ? "Imported " : "Nothing was added. The lab already has ")
        + String.join(" and ", parts)
        + ".";
  }
}
