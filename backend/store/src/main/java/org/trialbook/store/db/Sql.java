package org.trialbook.store.db;

import jakarta.enterprise.context.ApplicationScoped;
import javax.sql.DataSource;
import org.trialbook.core.BadInputException;

/** Hand-written SQL. Statements join the caller's transaction, if there is one. */
@ApplicationScoped
public class Sql {
  private final DataSource dataSource;

  public Sql(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  /** Starts a statement whose values are written as {@code :name}. */
  public Query query(String text) {
    return new Query(dataSource, NamedSql.parse(text));
  }

  /** Bad input unless PostgreSQL can hold the text. */
  public static void requireStorable(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException("Text cannot hold the character NUL.");
    }
  }
}
