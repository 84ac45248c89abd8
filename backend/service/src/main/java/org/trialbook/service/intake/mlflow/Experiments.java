package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.intake.logging.LoggedCampaigns;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Sql;

/** MLflow's experiments, which are campaigns. */
@ApplicationScoped
@Transactional
class Experiments {
  /** The experiment of a client that names none. Each user has one of their own. */
  private static final String DEFAULT_ID = "0";

  private final Sql sql;
  private final LoggedCampaigns campaigns;

  Experiments(Sql sql, LoggedCampaigns campaigns) {
    this.sql = sql;
    this.campaigns = campaigns;
  }

  static String artifactLocation(long campaignId) {
    return "mlflow-artifacts:/" + campaignId;
  }

  Messages.Experiment named(String name) {
    return describe(
        Campaign.named(name)
            .orElseThrow(() -> new NotFoundException("There is no experiment '" + name + "'.")));
  }

  Messages.Experiment get(String id, Actor actor) {
    if (id.equals(DEFAULT_ID)) {
      return new Messages.Experiment(id, defaultName(actor), artifactLocation(0), Messages.ACTIVE);
    }
    return describe(campaign(id));
  }

  /** Makes a campaign, with the experiment's tags as its notes, and gives its id. */
  String create(String name, Map<String, String> tags, Actor actor) {
    actor.require(Role.MEMBER);
    sql.lockHoldings();
    if (Campaign.named(name).isPresent()) {
      throw new MlflowRefusal(
          400, "RESOURCE_ALREADY_EXISTS", "The experiment '" + name + "' exists already.");
    }
    Campaign campaign = campaigns.findOrCreate(name, actor);
    campaign.notes =
        tags.entrySet().stream()
            .map(tag -> tag.getKey() + ": " + tag.getValue())
            .collect(Collectors.joining("\n"));
    return String.valueOf(campaign.id);
  }

  /** The id of the experiment's campaign, if the actor may log to it. */
  long openTo(@Nullable String id, Actor actor) {
    if (id == null || id.equals(DEFAULT_ID)) {
      return campaigns.findOrCreate(defaultName(actor), actor).id;
    }
    Campaign campaign = campaign(id);
    LoggedCampaigns.requireOpenTo(campaign, actor);
    return campaign.id;
  }

  private static Campaign campaign(String id) {
    if (!id.matches("\\d{1,18}")) {
      throw new NotFoundException("There is no experiment with the id '" + id + "'.");
    }
    return Campaign.get(Long.parseLong(id));
  }

  private static String defaultName(Actor actor) {
    return "mlflow-" + actor.name();
  }

  private static Messages.Experiment describe(Campaign campaign) {
    return new Messages.Experiment(
        String.valueOf(campaign.id), campaign.name, artifactLocation(campaign.id), Messages.ACTIVE);
  }
}
