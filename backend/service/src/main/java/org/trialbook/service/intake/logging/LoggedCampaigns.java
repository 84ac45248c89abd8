package org.trialbook.service.intake.logging;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.Role;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignEntry;
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holding;

/** The campaigns that logged runs land in, and their columns. */
@ApplicationScoped
public class LoggedCampaigns {
  private static final int LONGEST_DIFFERENCE = 80;

  private final Sql sql;
  private final SourceNames names;

  LoggedCampaigns(Sql sql, SourceNames names) {
    this.sql = sql;
    this.names = names;
  }

  /** The campaign of this name for the actor to log to, made if there is none. Lock the name. */
  public Campaign findOrCreate(String name, Actor actor) {
    actor.require(Role.MEMBER);
    String checked = DisplayNames.check("campaign's name", name);

    Optional<Campaign> existing = Campaign.named(checked);
    if (existing.isPresent()) {
      requireOpenTo(existing.get(), actor);
      return existing.get();
    }
    AuditEvent.record(actor, "created campaign", checked);
    return Campaign.create(names.free(checked, checked), Origin.LOGGED, actor);
  }

  /** Refuses unless the actor may log to the campaign. */
  public static void requireOpenTo(Campaign campaign, Actor actor) {
    actor.requireMayChange(campaign.owner);
    if (campaign.origin != Origin.LOGGED) {
      throw new BadInputException(
          "The campaign '%s' was %s, so it takes no logged runs. Log to another, and compare the two."
              .formatted(campaign.name, campaign.origin));
    }
  }

  /** Tells every reader of the campaign's results something, once. */
  void addCaveat(long campaignId, String caveat) {
    sql.query(
            "update campaign set caveats = array_append(caveats, :caveat) where id = :campaign and :caveat <> all(caveats)")
        .with("caveat", caveat)
        .with("campaign", campaignId)
        .execute();
  }

  /** The id of the configuration, which gets a column if it has none. */
  long column(Campaign campaign, Configuration configuration, Holding holding) {
    List<CampaignEntry> entries = campaign.entries();
    for (CampaignEntry entry : entries) {
      if (entry.configuration.fingerprint.equals(configuration.fingerprint())) {
        return entry.configuration.id;
      }
    }
    int position = entries.stream().mapToInt(entry -> entry.position + 1).max().orElse(0);
    CampaignSpec.Entry added =
        new CampaignSpec.Entry(label(configuration, entries), configuration, List.of());
    return CampaignEntry.create(campaign, position, added, holding).configuration.id;
  }

  void dropEmptyColumns(long campaignId) {
    sql.query(
            """
        delete from campaign_entry entry
        where campaign_id = :campaign and not exists (
          select from campaign_run join run on run.id = run_id
          where campaign_id = entry.campaign_id and configuration_id = entry.configuration_id)
        """)
        .with("campaign", campaignId)
        .execute();
  }

  /** The algorithm's name, and for each of its later configurations what differs from the first. */
  private static String label(Configuration configuration, List<CampaignEntry> entries) {
    String base =
        entries.stream()
            .map(entry -> entry.configuration.toConfiguration())
            .filter(other -> other.algorithm().equals(configuration.algorithm()))
            .findFirst()
            .map(first -> configuration.algorithm() + " (" + difference(configuration, first) + ")")
            .orElse(configuration.algorithm());
    Set<String> taken = entries.stream().map(entry -> entry.label).collect(Collectors.toSet());
    String label = base;
    for (int copy = 2; taken.contains(label); copy++) {
      label = base + " #" + copy;
    }
    return label;
  }

  private static String difference(Configuration configuration, Configuration first) {
    SortedSet<String> names = new TreeSet<>(configuration.parameters().keySet());
    names.addAll(first.parameters().keySet());
    String text =
        names.stream()
            .filter(
                name ->
                    !Objects.equals(
                        configuration.parameters().get(name), first.parameters().get(name)))
            .map(name -> name + "=" + configuration.parameters().getOrDefault(name, "unset"))
            .collect(Collectors.joining(", "))
            .replaceAll("\\p{Cntrl}", " ");
    return text.length() > LONGEST_DIFFERENCE ? "other parameters" : text;
  }
}
