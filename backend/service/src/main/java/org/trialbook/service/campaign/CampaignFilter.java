package org.trialbook.service.campaign;

import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.store.db.Conditions;

/**
 * Selects campaigns. A part that is null or blank selects all.
 *
 * @param search text in the name, description, notes or tags
 */
public record CampaignFilter(
    @Nullable String search,
    @Nullable String tag,
    @Nullable String owner,
    @Nullable CampaignStatus status,
    @Nullable Boolean archived) {
  public static final CampaignFilter ALL = new CampaignFilter(null, null, null, null, null);

  /** Whether the row {@code campaign} has a run with one of the statuses to be filled in. */
  private static final String HAS_RUN =
      "campaign.id in (select campaign_id from campaign_run join run on run.id = run_id where status in (%s))";

  /** {@link Campaign#status} in SQL. */
  private static final String STATUS =
      "case when %s then replace(campaign.state, 'active', 'running') when %s then 'failed' else 'finished' end"
          .formatted(
              HAS_RUN.formatted("'queued', 'running', 'cancelled'"),
              HAS_RUN.formatted("'failed', 'lost'"));

  Conditions conditions() {
    return new Conditions()
        .addIfSet(
            "strpos(lower(concat_ws(' ', name, name_key, description, notes, array_to_string(tags, ' '))), :search) > 0",
            search == null ? null : DisplayNames.key(search))
        .addIfSet(":tag = any(tags)", tag)
        .addIfSet("owner = :owner", owner)
        .addIfSet("archived = :archived", archived)
        .addIfSet(STATUS + " = :status", status);
  }
}
