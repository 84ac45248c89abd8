package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTable.Entry;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.Amended;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.intake.files.Amendment.Setting;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.store.db.Sql;

/** Gives imported results the suite, dimension or budget that their files did not state. */
@ApplicationScoped
public class Amendments {
  private static final String SETTINGS =
      """
      select distinct suite, dimension, budget from campaign_run join run on run.id = run_id
      where campaign_id = :campaign and copy_of is null
      """;

  private final Sql sql;
  private final Campaigns campaigns;
  private final PublishedLibrary published;
  private final Catalogs catalogs;
  private final AmendedRuns runs;

  Amendments(
      Sql sql,
      Campaigns campaigns,
      PublishedLibrary published,
      Catalogs catalogs,
      AmendedRuns runs) {
    this.sql = sql;
    this.campaigns = campaigns;
    this.published = published;
    this.catalogs = catalogs;
    this.runs = runs;
  }

  /** What a campaign or a published table lacks, if the actor may amend it; else nothing. */
  @Transactional
  public Set<Gap> openTo(String name, Actor actor) {
    Set<Gap> gaps = EnumSet.noneOf(Gap.class);
    Optional<Campaign> campaign = campaigns.findId(name).map(Campaign::get);
    if (campaign.isEmpty()) {
      published.changeable(name, actor).map(Gap::of).ifPresent(gaps::addAll);
    } else if (campaign.get().origin == Origin.IMPORTED && actor.mayChange(campaign.get().owner)) {
      sql.query(SETTINGS)
          .with("campaign", campaign.get().id)
          .list(row -> Gap.of(row.text("suite"), row.integer("dimension"), row.whole("budget")))
          .forEach(gaps::addAll);
    }
    return gaps;
  }

  /**
   * Amends a campaign or a published table.
   *
   * @param facts values of the reading options suite, dimension and budget; blank ones do not count
   */
  public Amended amend(String name, Map<Gap, String> facts, Actor actor) {
    actor.require(Role.MEMBER);
    if (campaigns.findId(name).isEmpty() && published.find(name).isPresent()) {
      return amendTable(name, options(facts), actor);
    }
    CampaignInfo campaign = campaigns.get(campaigns.idOf(name));
    actor.requireMayChange(campaign.owner());
    if (campaign.origin() != Origin.IMPORTED) {
      throw new BadInputException(
          "Only imported results can be amended, and "
              + campaign.name()
              + " is "
              + campaign.origin()
              + ".");
    }
    return runs.amend(campaign.id(), campaign.name(), options(facts), actor);
  }

  private static ReadOptions options(Map<Gap, String> facts) {
    Map<String, String> parameters = new HashMap<>();
    facts.forEach((fact, value) -> parameters.put(fact.toString(), value));
    ReadOptions options = ReadOptions.fromParameters(parameters);
    if (options.toParameters().isEmpty()) {
      throw new BadInputException("Give a suite, a dimension or a budget.");
    }
    return options;
  }

  private Amended amendTable(String name, ReadOptions given, Actor actor) {
    return published.change(
        name,
        actor,
        (table, store) -> {
          List<Entry> old = table.entries();
          Amendment amendment =
              new Amendment(
                  table.name(),
                  old.stream().map(Amendments::settingOf).toList(),
                  given,
                  catalogs.current());
          List<Entry> cells = old.stream().map(cell -> amended(cell, amendment)).toList();
          store.accept(
              new PublishedTable(
                  table.name(),
                  table.title(),
                  table.citation(),
                  table.reference(),
                  table.notes(),
                  cells));
          long changed =
              IntStream.range(0, old.size())
                  .filter(at -> !old.get(at).equals(cells.get(at)))
                  .count();
          return new Amended(table.name(), changed, amendment.missing());
        });
  }

  private static Setting settingOf(Entry cell) {
    return new Setting(
        new ProblemKey(cell.suite(), cell.function(), 1, cell.dimension()), cell.budget());
  }

  private static Entry amended(Entry cell, Amendment amendment) {
    Setting setting = amendment.of(settingOf(cell));
    return new Entry(
        cell.algorithm(),
        setting.problem().suite(),
        setting.problem().function(),
        setting.problem().dimension(),
        setting.budget(),
        cell.runs(),
        cell.isError(),
        cell.mean(),
        cell.deviation(),
        cell.mark(),
        cell.misprint());
  }
}
