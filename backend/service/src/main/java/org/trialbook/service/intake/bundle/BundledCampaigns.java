package org.trialbook.service.intake.bundle;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.core.run.Origin;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignRuns;
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Runs;

/** Chooses the campaign for a bundle's runs, in the caller's transaction. */
@ApplicationScoped
class BundledCampaigns {
  private final Sql sql;
  private final CampaignRuns campaignRuns;
  private final Runs runs;
  private final SourceNames names;

  BundledCampaigns(Sql sql, CampaignRuns campaignRuns, Runs runs, SourceNames names) {
    this.sql = sql;
    this.campaignRuns = campaignRuns;
    this.runs = runs;
    this.names = names;
  }

  /** A campaign that holds all the runs already, under the wanted name if there is one. */
  Optional<Campaign> holderOf(long[] runIds, BundleManifest bundle, @Nullable String wantedName) {
    List<Long> holders =
        sql.list(
            """
            select id from campaign
            where (select count(*) from campaign_run where campaign_id = campaign.id and run_id = any(?)) = ?
              and (? or name_key = ?)
            order by name_key <> ?, id
            """,
            row -> row.whole("id"),
            runIds,
            runIds.length,
            wantedName == null && runIds.length > 0,
            DisplayNames.key(Objects.requireNonNullElse(wantedName, bundle.name())),
            DisplayNames.key(bundle.name()));
    return holders.stream().findFirst().map(Campaign::get);
  }

  /** A later bundle of a campaign that was imported extends it. Any other gets its own. */
  Campaign place(long[] runIds, BundleManifest bundle, @Nullable String wantedName, Actor actor) {
    Campaign campaign =
        Campaign.named(Objects.requireNonNullElse(wantedName, bundle.name()))
            .filter(named -> actor.mayChange(named.owner) && isEarlierState(named, runIds))
            .orElseGet(
                () ->
                    Campaign.create(names.free(wantedName, bundle.name()), Origin.IMPORTED, actor));
    bundle.describe(campaign);
    long[] superseded =
        sql.ids(
            "delete from campaign_run where campaign_id = ? and run_id not in (select unnest(?)) returning run_id as id",
            campaign.id,
            runIds);
    runs.deleteUnheld(superseded);
    campaignRuns.hold(campaign.id, runIds);
    return campaign;
  }

  /** Whether the bundle has all of the campaign's runs, but for copies that were unfinished. */
  private boolean isEarlierState(Campaign campaign, long[] runIds) {
    String dropped =
        """
        select count(*) from (select run_id from campaign_run where campaign_id = ? except select unnest(?)) dropped
        join run on run.id = dropped.run_id
        left join imported_run using (run_id)
        where status = 'finished' or details ->> ? is null
        """;
    return campaign.origin == Origin.IMPORTED
        && sql.count(dropped, campaign.id, runIds, BundledRun.ORIGINAL_FINGERPRINT) == 0;
  }
}
