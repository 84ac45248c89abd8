package org.trialbook.service.intake.mlflow;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.service.intake.logging.LoggedCampaigns;
import org.trialbook.store.NotFoundException;

/** MLflow's experiments, which are campaigns. */
@ApplicationScoped
class Experiments {
  /** The experiment of a client that names none. Each user has one of their own. */
  private static final String DEFAULT_ID = "0";

  private final CampaignLocks locks;
  private final LoggedCampaigns campaigns;

  Experiments(CampaignLocks locks, LoggedCampaigns campaigns) {
    this.locks = locks;
    this.campaigns = campaigns;
  }

  static String artifactLocation(long campaignId) {
    return "mlflow-artifacts:/" + campaignId;
  }

  @Transactional
  Messages.Experiment named(String name) {
    return describe(
        Campaign.named(name)
            .orElseThrow(() -> new NotFoundException("There is no experiment '" + name + "'.")));
  }

  @Transactional
  Messages.Experiment get(String id, Actor actor) {
    if (id.equals(DEFAULT_ID)) {
      return new Messages.Experiment(id, defaultName(actor), artifactLocation(0), Messages.ACTIVE);
    }
    return describe(campaign(id));
  }

  /** Makes a campaign, with the experiment's tags as its notes, and gives its id. */
  String create(String name, Map<String, String> tags, Actor actor) {
    actor.require(Role.MEMBER);
    String notes =
        tags.entrySet().stream()
            .map(tag -> tag.getKey() + ": " + tag.getValue())
            .collect(Collectors.joining("\n"));
    return locks.withName(
        name,
        holding -> {
          if (Campaign.named(name).isPresent()) {
            throw new MlflowRefusal(
                400, "RESOURCE_ALREADY_EXISTS", "The experiment '" + name + "' exists already.");
          }
          Campaign campaign = campaigns.findOrCreate(name, actor);
          campaign.notes = notes;
          return String.valueOf(campaign.id);
        });
  }

  /** The id of the experiment's campaign, if the actor may log to it. */
  long openTo(@Nullable String id, Actor actor) {
    if (id == null || id.equals(DEFAULT_ID)) {
      String name = defaultName(actor);
      return locks.withName(name, holding -> campaigns.findOrCreate(name, actor).id);
    }
    Campaign campaign = QuarkusTransaction.joiningExisting().call(() -> campaign(id));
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
