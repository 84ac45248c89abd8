package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.run.Origin;
import org.trialbook.formats.read.Findings;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignRuns;
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.store.db.Sql;

/** Chooses the campaign for an import's runs, in the caller's transaction. */
@ApplicationScoped
class ImportedCampaigns {
  private final Sql sql;
  private final CampaignRuns campaignRuns;
  private final SourceNames names;

  ImportedCampaigns(Sql sql, CampaignRuns campaignRuns, SourceNames names) {
    this.sql = sql;
    this.campaignRuns = campaignRuns;
    this.names = names;
  }

  /** The campaign that holds the runs, and whether it gained any. */
  record Placement(Campaign campaign, boolean changed) {}

  /**
   * Runs that a campaign holds already stay there. An input that has grown extends its campaign.
   * Any other gets a campaign of its own, so two files of one name never mix.
   */
  Placement place(long[] runIds, Findings findings, @Nullable String wantedName, Actor actor) {
    Optional<Campaign> holder = holderOfAll(runIds, findings.maximize(), wantedName);
    if (holder.isPresent()) {
      return new Placement(holder.get(), false);
    }
    Campaign campaign =
        Campaign.named(Objects.requireNonNullElse(wantedName, findings.name()))
            .filter(named -> isEarlierPart(named, runIds, findings) && actor.mayChange(named.owner))
            .orElseGet(
                () ->
                    Campaign.create(
                        names.free(wantedName, findings.name()), Origin.IMPORTED, actor));
    describe(campaign, findings);
    campaignRuns.hold(campaign.id, runIds);
    return new Placement(campaign, true);
  }

  private Optional<Campaign> holderOfAll(
      long[] runIds, boolean maximize, @Nullable String wantedName) {
    return sql
        .list(
            "select campaign_id from campaign_run where run_id = any(?) group by campaign_id having count(*) = ? order by campaign_id",
            row -> row.whole("campaign_id"),
            runIds,
            runIds.length)
        .stream()
        .map(Campaign::get)
        .filter(campaign -> campaign.maximize == maximize)
        .filter(
            campaign -> wantedName == null || campaign.nameKey.equals(DisplayNames.key(wantedName)))
        .findFirst();
  }

  private boolean isEarlierPart(Campaign campaign, long[] runIds, Findings findings) {
    return campaign.origin == Origin.IMPORTED
        && campaign.maximize == findings.maximize()
        && sql.count(
                "select count(*) from (select run_id from campaign_run where campaign_id = ? except select unnest(?)) dropped",
                campaign.id,
                runIds)
            == 0;
  }

  private static void describe(Campaign campaign, Findings findings) {
    String formats =
        findings.formats().stream().map(String::valueOf).collect(Collectors.joining(", "));
    String proposals =
        findings.proposals().stream()
            .map(proposal -> " " + proposal.describe())
            .collect(Collectors.joining());
    campaign.description = "Imported from " + findings.name() + " (" + formats + ")." + proposals;
    campaign.maximize = findings.maximize();
    campaign.caveats = findings.warnings();
    campaign.replaceEntries(
        findings.algorithms().stream()
            .map(
                label ->
                    new CampaignSpec.Entry(label, ImportedRuns.configurationOf(label), List.of()))
            .toList());
  }
}
