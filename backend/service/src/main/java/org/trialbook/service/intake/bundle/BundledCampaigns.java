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
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holding;

/** Chooses the campaign for a bundle's runs, in the caller's transaction. */
@ApplicationScoped
class BundledCampaigns {
  private final Sql sql;

  private final SourceNames names;

  BundledCampaigns(Sql sql, SourceNames names) {
    this.sql = sql;

    this.names = names;
  }

  /** A campaign that holds all the runs already, under the wanted name if there is one. */
  Optional<Campaign> holderOf(long[] runIds, BundleManifest bundle, @Nullable String wantedName) {
    List<Long> holders =
        sql.query(
                """
            select id from campaign
            where (select count(*) from campaign_run where campaign_id = campaign.id and run_id = any(:ids)) = :size
              and (:anyName or name_key = :wantedKey)
            order by name_key <> :ownKey, id
            """)
            .with("ids", runIds)
            .with("size", runIds.length)
            .with("anyName", wantedName == null && runIds.length > 0)
            .with(
                "wantedKey",
                DisplayNames.key(Objects.requireNonNullElse(wantedName, bundle.name())))
            .with("ownKey", DisplayNames.key(bundle.name()))
            .list(row -> row.whole("id"));
    return holders.stream().findFirst().map(Campaign::get);
  }

  /**
   * Whether the bundle has this campaign's runs under other labels or settings, and may set them.
   */
  boolean isOutdatedCopy(Campaign campaign, long[] runIds, BundleManifest bundle, Actor actor) {
    return actor.mayChange(campaign.owner)
        && isEarlierState(campaign, runIds)
        && !bundle.isDescriptionOf(campaign);
  }

  /** A later bundle of a campaign that was imported extends it. Any other gets its own. */
  Campaign place(
      long[] runIds,
      BundleManifest bundle,
      @Nullable String wantedName,
      Actor actor,
      Holding holding) {
    Campaign campaign =
        Campaign.named(Objects.requireNonNullElse(wantedName, bundle.name()))
            .filter(named -> actor.mayChange(named.owner) && isEarlierState(named, runIds))
            .orElseGet(
                () ->
                    Campaign.create(names.free(wantedName, bundle.name()), Origin.IMPORTED, actor));
    bundle.describe(campaign, holding);
    holding.holdOnly(campaign.id, runIds);
    return campaign;
  }

  /** Whether the bundle has all of the campaign's runs, but for copies that were unfinished. */
  private boolean isEarlierState(Campaign campaign, long[] runIds) {
    String dropped =
        """
        select count(*) from (select run_id from campaign_run where campaign_id = :campaign except select unnest(:ids)) dropped
        join run on run.id = dropped.run_id
        where status = 'finished' or copy_of is null
        """;
    return campaign.origin == Origin.IMPORTED
        && sql.query(dropped).with("campaign", campaign.id).with("ids", runIds).count() == 0;
  }
}
