package org.trialbook.store.holding;

import java.util.List;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Query;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Configurations;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunInserts;

/**
 * What can be done with a holder's lock. It exists only inside {@link Holdings#change}.
 *
 * <p>Holding a run and deleting it cannot pass each other: the foreign key makes one wait for the
 * other. If the deletion comes first, holding fails as a collision, and the work is done again.
 */
public final class Holding implements AutoCloseable {
  /** After so many new rows, the next queries would be planned as if there were none. */
  private static final int ROWS_THAT_NEED_ANALYSIS = 5_000;

  private final Sql sql;
  private final RunInserts inserts;
  private final Configurations configurations;
  private boolean open = true;

  Holding(Sql sql, RunInserts inserts, Configurations configurations) {
    this.sql = sql;
    this.inserts = inserts;
    this.configurations = configurations;
  }

  /** The id of a configuration, for a campaign's column. It is stored first if it is new. */
  public long configurationId(Configuration configuration) {
    requireOpen();
    return configurations.idOf(configuration);
  }

  /** Makes the campaign hold the runs, stores those that the lab lacks, and gives their ids. */
  public long[] add(long campaignId, List<NewRun> runs, String createdBy) {
    requireOpen();
    long[] ids = inserts.insertMissing(runs, createdBy).ids();
    hold(campaignId, ids);
    return ids;
  }

  /**
   * Adds a run that a client is to log, and gives its id.
   *
   * @param subtrahend what is taken from the client's numbers to give the stored ones
   */
  public long addLogged(long campaignId, NewRun run, double subtrahend, String createdBy) {
    long id = add(campaignId, List.of(run), createdBy)[0];
    query(
            "insert into logged_run (run_id, campaign_id, subtrahend) values (:run, :campaign, :subtrahend)")
        .with("run", id)
        .with("campaign", campaignId)
        .with("subtrahend", subtrahend)
        .execute();
    return id;
  }

  /** Makes the campaign hold these stored runs too. */
  public void hold(long campaignId, long[] runIds) {
    int added =
        query(
                "insert into campaign_run select :campaign, id from unnest(:ids) id order by id on conflict do nothing")
            .with("campaign", campaignId)
            .with("ids", runIds)
            .execute();
    if (added >= ROWS_THAT_NEED_ANALYSIS) {
      query("analyze (skip_locked) run, campaign_run").execute();
    }
  }

  /** Makes the campaign hold these runs and no others. It says how many runs that deleted. */
  public int holdOnly(long campaignId, long[] runIds) {
    // A client that ends a logged run locks the campaign before the run, so this does too.
    query("select from campaign where id = :campaign for update")
        .with("campaign", campaignId)
        .execute();
    long[] released =
        query(
                """
                delete from campaign_run
                where campaign_id = :campaign
                  and not exists (select from unnest(:ids) kept where kept = run_id)
                returning run_id as id
                """)
            .with("campaign", campaignId)
            .with("ids", runIds)
            .ids();
    hold(campaignId, runIds);
    return deleteUnheld(released);
  }

  /** Lets go of all the campaign's runs, and says how many of them that deleted. */
  public int releaseAll(long campaignId) {
    return holdOnly(campaignId, new long[0]);
  }

  /**
   * Takes back a logged run of the campaign; false if it is finished or gone. A report may hold the
   * run, so it gives up its fingerprint whether or not it can be deleted.
   */
  public boolean discardLogged(long campaignId, long runId) {
    int released =
        query(
                """
                with released as (
                  update run set fingerprint = fingerprint || '-' || id, status = 'cancelled'
                  where id = (select run_id from logged_run where run_id = :run and campaign_id = :campaign)
                    and status <> 'finished'
                  returning id),
                closed as (delete from logged_run where run_id in (select id from released))
                delete from campaign_run where run_id in (select id from released)
                """)
            .with("run", runId)
            .with("campaign", campaignId)
            .execute();
    if (released > 0) {
      deleteUnheld(new long[] {runId});
    }
    return released > 0;
  }

  public void holdForReport(long reportId, long[] runIds) {
    query("insert into report_run select :report, id from unnest(:ids) id order by id")
        .with("report", reportId)
        .with("ids", runIds)
        .execute();
  }

  /** Lets go of the report's runs, and deletes those that nothing else holds. */
  public void releaseReport(long reportId) {
    deleteUnheld(
        query("delete from report_run where report_id = :report returning run_id as id")
            .with("report", reportId)
            .ids());
  }

  @Override
  public void close() {
    open = false;
  }

  /** The second statement sees whoever took a run up, or let it go, while the first waited. */
  private int deleteUnheld(long[] runIds) {
    query(
            "select count(*) from (select from run where id = any(:ids) order by id for update) locked")
        .with("ids", runIds)
        .count();
    return query(
            """
            delete from run
            where id = any(:ids)
              and not exists (select from campaign_run where run_id = run.id)
              and not exists (select from report_run where run_id = run.id)
            """)
        .with("ids", runIds)
        .execute();
  }

  private Query query(String text) {
    requireOpen();
    return sql.query(text);
  }

  private void requireOpen() {
    if (!open) {
      throw new IllegalStateException("The holder's lock was given up");
    }
  }
}
