package org.trialbook.service.history;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.data.StoredRunSet;

/**
 * The finished runs that the history counts, as SQL. A run counts once for each experiment that it
 * belongs to. Each query has the columns of {@code run}, and {@code shown_origin}, {@code
 * campaign_id} and {@code maximize}.
 */
final class CountedRuns {
  /**
   * Whether this lab has itself computed the run that {@code run} is a copy of, to the same bits.
   */
  static final String REPEATED_HERE =
      """
      exists (select from run own
        where own.fingerprint = run.copy_of and own.status = 'finished' and own.trace_sha256 = run.trace_sha256)
      """;

  /** These are the many. Kept apart from the others, they are read from one index, in order. */
  private static final String COMPUTED_HERE =
      """
      select *, origin as shown_origin, null::bigint as campaign_id, false as maximize from run
      where status = 'finished' and origin in ('computed', 'outside') and copy_of is null and %s
      """;

  /** Runs that came in bundles are another lab's, and stand under the first campaign with them. */
  private static final String COMPUTED_ELSEWHERE =
      """
      select run.*, 'imported' as shown_origin, campaign_id, false as maximize from run
      join lateral (select min(campaign_id) as campaign_id from campaign_run where run_id = run.id) holder
        on campaign_id is not null
      where status = 'finished' and origin in ('computed', 'outside') and copy_of is not null and %s and not
      """
          + REPEATED_HERE;

  /**
   * Two experiments can share an imported run by chance, so each column of a campaign counts whole.
   * A column is left out only if another is the same experiment, by the rule of {@link
   * StoredRunSet}: the other has just the same runs and is older, or has more and these are not all
   * solved.
   */
  private static final String LOGGED_OR_IMPORTED =
      """
      with held as (
        select run.id as run_id, campaign_id, maximize, abs(result) > 1e-8 as unsolved,
          coalesce(copy_of, fingerprint) || coalesce(trace_sha256, '') as original,
          concat_ws('/', campaign_id, configuration_id, dimension, budget, suite) as column_key,
          count(*) over (partition by campaign_id, configuration_id, dimension, budget, suite) as size
        from campaign
        join campaign_run on campaign_id = campaign.id
        join run on run.id = run_id
        where campaign.origin <> 'computed' and status = 'finished' and run.origin in ('logged', 'imported') and %s),
      repeated as (
        select own.column_key from held own join held other using (original, maximize)
        where (other.size, own.campaign_id) > (own.size, other.campaign_id)
        group by own.column_key, own.size, other.column_key, other.size
        having count(*) = own.size and (own.size = other.size or bool_or(own.unsolved)))
      select run.*, origin as shown_origin, campaign_id, maximize from held join run on run.id = run_id
      where column_key not in (select column_key from repeated)
      """;

  private CountedRuns() {}

  /**
   * A query over all counted runs that meet the condition.
   *
   * @param query has {@code %s} for its table of runs; it is run once for each kind of run
   */
  static String where(String condition, String query) {
    return Stream.of(COMPUTED_HERE, COMPUTED_ELSEWHERE, LOGGED_OR_IMPORTED)
        .map(runs -> query.formatted("(" + runs.formatted(condition) + ") run"))
        .collect(Collectors.joining(" union all "));
  }
}
