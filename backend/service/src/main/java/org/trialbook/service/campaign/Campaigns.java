package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Page;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.core.Names;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Conditions;
import org.trialbook.store.db.Sql;

/** Finds campaigns. */
@ApplicationScoped
@Transactional
public class Campaigns {
  /** One statement, so that a campaign's size and its unfinished runs are of one moment. */
  private static final String COUNTS =
      """
      select id, run_count, unfinished.*
      from campaign left join (
        select campaign_id, %s from campaign_run join run on run.id = run_id
        where status <> 'finished' and campaign_id = any(:ids) group by campaign_id) unfinished on campaign_id = id
      where id = any(:ids)
      """
          .formatted(RunTallies.COLUMNS);

  private final Sql sql;

  Campaigns(Sql sql) {
    this.sql = sql;
  }

  /** The id of the campaign with this name, or else with this number; not found otherwise. */
  public long idOf(String nameOrId) {
    return findId(nameOrId)
        .orElseThrow(() -> new NotFoundException(Names.unknown("campaign", nameOrId, names())));
  }

  public Optional<Long> findId(String nameOrId) {
    return sql.query(
            "select id from campaign where name_key = :key or id = :id order by name_key = :key desc")
        .with("key", DisplayNames.key(nameOrId))
        .with("id", nameOrId.matches("\\d{1,18}") ? Long.parseLong(nameOrId) : -1)
        .first(row -> row.whole("id"));
  }

  public String nameOf(long id) {
    return sql.query("select name from campaign where id = :id")
        .with("id", id)
        .first(row -> row.text("name"))
        .orElseThrow(() -> Campaign.unknown(id));
  }

  public CampaignInfo get(long id) {
    return describe(List.of(Campaign.get(id))).get(0);
  }

  /** Empty once it is deleted. */
  public Optional<CampaignInfo> find(long id) {
    return describe(Campaign.list("id", id)).stream().findFirst();
  }

  /** The spec as it was last submitted; a logged or imported campaign has none. */
  public Optional<String> spec(long id) {
    return Optional.ofNullable(Campaign.get(id).spec);
  }

  /** The newest first. */
  public List<CampaignInfo> list(CampaignFilter filter, int offset, int limit) {
    Page.check(offset, limit);
    Conditions conditions = filter.conditions();
    List<Long> ids =
        sql.query(
                "select id from campaign"
                    + conditions.clause()
                    + "order by id desc offset :offset limit :limit")
            .with(conditions.bindings())
            .with("offset", offset)
            .with("limit", limit)
            .list(row -> row.whole("id"));
    return describe(Campaign.list("id in ?1 order by id desc", ids));
  }

  public long count(CampaignFilter filter) {
    Conditions conditions = filter.conditions();
    return sql.query("select count(*) from campaign" + conditions.clause())
        .with(conditions.bindings())
        .count();
  }

  /** All names, the newest first. */
  public List<String> names() {
    return sql.query("select name from campaign order by id desc").list(row -> row.text("name"));
  }

  public List<String> tags() {
    return sql.query("select distinct unnest(tags) as tag from campaign order by tag")
        .list(row -> row.text("tag"));
  }

  public List<String> owners() {
    return sql.query("select distinct owner from campaign order by owner")
        .list(row -> row.text("owner"));
  }

  private List<CampaignInfo> describe(List<Campaign> campaigns) {
    Map<Long, RunCounts> counts = new HashMap<>();
    long[] ids = campaigns.stream().mapToLong(campaign -> campaign.id).toArray();
    sql.query(COUNTS)
        .with("ids", ids)
        .forEach(
            row ->
                counts.put(
                    row.whole("id"),
                    RunTallies.read(row).withRestFinished(row.whole("run_count"))));
    return campaigns.stream()
        .map(campaign -> campaign.toInfo(counts.getOrDefault(campaign.id, RunCounts.NONE)))
        .toList();
  }
}
