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
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holding;

/** Chooses the campaign for an import's runs, in the caller's transaction. */
@ApplicationScoped
class ImportedCampaigns {
  private final Sql sql;

  private final SourceNames names;

  ImportedCampaigns(Sql sql, SourceNames names) {
    this.sql = sql;

    this.names = names;
  }

  /** The campaign that holds the runs, and whether it gained any. */
  record Placement(Campaign campaign, boolean changed) {}

  /**
   * Runs that a campaign holds already stay there. An input that has grown extends its campaign.
   * Any other gets a campaign of its own, so two files of one name never mix.
   */
  Placement place(
      long[] runIds, Findings findings, @Nullable String wantedName, Actor actor, Holding holding) {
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
    describe(campaign, findings, holding);
    holding.hold(campaign.id, runIds);
    return new Placement(campaign, true);
  }

  private Optional<Campaign> holderOfAll(
      long[] runIds, boolean maximize, @Nullable String wantedName) {
    return sql
        .query(
            "select campaign_id from campaign_run where run_id = any(:ids) group by campaign_id having count(*) = :size order by campaign_id")
        .with("ids", runIds)
        .with("size", runIds.length)
        .list(row -> row.whole("campaign_id"))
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
        && sql.query(
                    "select count(*) from (select run_id from campaign_run where campaign_id = :campaign except select unnest(:ids)) dropped")
                .with("campaign", campaign.id)
                .with("ids", runIds)
                .count()
            == 0;
  }

  private static void describe(Campaign campaign, Findings findings, Holding holding) {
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
            .toList(),
        holding);
  }
}
