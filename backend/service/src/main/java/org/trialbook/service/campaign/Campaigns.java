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
        where status <> 'finished' and campaign_id = any(?) group by campaign_id) unfinished on campaign_id = id
      where id = any(?)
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
    return sql.first(
        "select id from campaign where name_key = ? or id = ? order by name_key = ? desc",
        row -> row.whole("id"),
        DisplayNames.key(nameOrId),
        nameOrId.matches("\\d{1,18}") ? Long.parseLong(nameOrId) : -1,
        DisplayNames.key(nameOrId));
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
        sql.list(
            "select id from campaign" + conditions.clause() + "order by id desc offset ? limit ?",
            row -> row.whole("id"),
            conditions.values(offset, limit));
    return describe(Campaign.list("id in ?1 order by id desc", ids));
  }

  public long count(CampaignFilter filter) {
    Conditions conditions = filter.conditions();
    return sql.count("select count(*) from campaign" + conditions.clause(), conditions.values());
  }

  /** All names, the newest first. */
  public List<String> names() {
    return sql.list("select name from campaign order by id desc", row -> row.text("name"));
  }

  public List<String> tags() {
    return sql.list(
        "select distinct unnest(tags) as tag from campaign order by tag", row -> row.text("tag"));
  }

  public List<String> owners() {
    return sql.list("select distinct owner from campaign order by owner", row -> row.text("owner"));
  }

  private List<CampaignInfo> describe(List<Campaign> campaigns) {
    Map<Long, RunCounts> counts = new HashMap<>();
    long[] ids = campaigns.stream().mapToLong(campaign -> campaign.id).toArray();
    sql.forEach(
        COUNTS,
        row ->
            counts.put(
                row.whole("id"), RunTallies.read(row).withRestFinished(row.whole("run_count"))),
        ids,
        ids);
    return campaigns.stream()
        .map(campaign -> campaign.toInfo(counts.getOrDefault(campaign.id, RunCounts.NONE)))
        .toList();
  }
}
