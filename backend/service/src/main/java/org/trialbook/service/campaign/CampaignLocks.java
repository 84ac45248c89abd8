package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.trialbook.api.DisplayNames;
import org.trialbook.store.holding.Holding;
import org.trialbook.store.holding.Holdings;

/**
 * Runs a change to a campaign in one transaction with its lock, as {@link Holdings#change} does.
 */
@ApplicationScoped
public class CampaignLocks {
  private final Holdings holdings;
  private final Campaigns campaigns;

  CampaignLocks(Holdings holdings, Campaigns campaigns) {
    this.holdings = holdings;
    this.campaigns = campaigns;
  }

  /** Locks a name, whether or not a campaign has it yet. */
  public <T> T withName(String name, Function<Holding, T> change) {
    return holdings.change("campaign " + DisplayNames.key(name), change);
  }

  /** Not found if the campaign has been deleted. */
  public <T> T withCampaign(long id, BiFunction<Campaign, Holding, T> change) {
    return withName(campaigns.nameOf(id), holding -> change.apply(Campaign.get(id), holding));
  }

  /** The same for a change that has no result. */
  public void change(long id, BiConsumer<Campaign, Holding> change) {
    withCampaign(
        id,
        (campaign, holding) -> {
          change.accept(campaign, holding);
          return campaign;
        });
  }
}
