package org.trialbook.store.db;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.trialbook.core.BadInputException;

/**
 * Hand-written SQL for the bulk paths. Statements join the caller's transaction, if there is one.
 * Java arrays are bound as PostgreSQL arrays, and an enum as its text.
 */
@ApplicationScoped
public class Sql {
  private static final int STREAMED_ROWS = 500;

  private final DataSource dataSource;

  Sql(DataSource dataSource) {
    this.dataSource = dataSource;
  }

  /** Makes a value of a row. */
  @FunctionalInterface
  public interface Mapper<T> {
    T map(Row row) throws SQLException;
  }

  /** Takes rows one at a time. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Row row) throws SQLException;
  }

  /** Runs a statement and says how many rows it changed. */
  public int update(String sql, @Nullable Object... values) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, Arrays.asList(values));
      statement.execute();
      return statement.getUpdateCount();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  /** Runs a statement once for each list of values, and says how many rows each changed. */
  public int[] batch(String sql, Stream<? extends List<?>> rows) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (Iterator<? extends List<?>> remaining = rows.iterator(); remaining.hasNext(); ) {
        bind(statement, remaining.next());
        statement.addBatch();
      }
      return statement.executeBatch();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  /** The values of one statement of a {@link #batch}; they may be null. */
  public static List<?> values(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  public <T> List<T> list(String sql, Mapper<T> mapper, @Nullable Object... values) {
    List<T> items = new ArrayList<>();
    forEach(sql, row -> items.add(mapper.map(row)), values);
    return items;
  }

  public <T> Optional<T> first(String sql, Mapper<T> mapper, @Nullable Object... values) {
    return list(sql, mapper, values).stream().findFirst();
  }

  /** The result of a query whose one column is called "count". */
  public long count(String sql, @Nullable Object... values) {
    return first(sql, row -> row.whole("count"), values).orElse(0L);
  }

  /** The results of a query whose one column is called "id". */
  public long[] ids(String sql, @Nullable Object... values) {
    LongStream.Builder ids = LongStream.builder();
    forEach(sql, row -> ids.add(row.whole("id")), values);
    return ids.build().toArray();
  }

  /** Visits each row. Inside a transaction the rows are streamed. */
  public void forEach(String sql, Visitor visitor, @Nullable Object... values) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      // Binary transfer from the first use on: arrays of numbers need no printing and parsing.
      statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
      statement.setFetchSize(STREAMED_ROWS);
      bind(statement, Arrays.asList(values));
      try (ResultSet results = statement.executeQuery()) {
        Row row = new Row(results);
        while (results.next()) {
          visitor.visit(row);
        }
      }
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  /**
   * Waits for, and holds until the transaction ends, the lock for changing which runs are held. No
   * run can then be deleted just as another campaign or a report takes it up.
   */
  public void lockHoldings() {
    update("select pg_advisory_xact_lock(hashtext('trialbook holdings'))");
  }

  /** Bad input unless PostgreSQL can hold the text. */
  public static void requireStorable(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException("Text cannot hold the character NUL.");
    }
  }

  private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
    int place = 1;
    for (Object value : values) {
      if (value instanceof String text) {
        requireStorable(text);
      }
      if (value instanceof Instant instant) {
        statement.setObject(place++, instant.atOffset(ZoneOffset.UTC));
      } else {
        statement.setObject(place++, value instanceof Enum<?> ? value.toString() : value);
      }
    }
  }
}
