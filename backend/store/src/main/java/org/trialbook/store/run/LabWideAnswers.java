package org.trialbook.store.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import org.trialbook.store.db.Sql;

/**
 * Remembers answers that take a pass over all the lab's runs, for as long as those stay as they
 * are. Finding that out reads a few index entries, however many runs there are.
 */
@ApplicationScoped
public class LabWideAnswers {
  private static final int MOST_ANSWERS = 64;

  /**
   * Transactions commit out of the order of their times and ids. So the runs in progress are summed
   * too, since one leaves them as it ends; and so are the latest audit events, of which every
   * submission, import and deletion writes one.
   */
  private static final String STATE =
      """
      select concat_ws('|',
        (select max(id) from run),
        (select max(finished_at) from run),
        (select sum(id) from run where status = 'running'),
        (select sum(id) from (select id from audit_event order by id desc limit 200) latest)) as state
      """;

  private final Sql sql;
  private final Cache<List<?>, Object> answers =
      Caffeine.newBuilder().maximumSize(MOST_ANSWERS).softValues().build();

  public LabWideAnswers(Sql sql) {
    this.sql = sql;
  }

  /**
   * The answer to a question, worked out again only if the runs have changed since.
   *
   * @param question equal exactly for those that have the same answer
   */
  @SuppressWarnings("unchecked") // One question has answers of one type.
  public <T> T to(List<?> question, Supplier<T> work) {
    String state = sql.query(STATE).first(row -> row.text("state")).orElse("");
    return (T) answers.get(List.of(state, question), unused -> work.get());
  }
}
