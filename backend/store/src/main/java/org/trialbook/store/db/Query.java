package org.trialbook.store.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;

/** One statement: give it its values, then run it once. */
public final class Query {
  private static final int STREAMED_ROWS = 500;

  private final DataSource dataSource;
  private final NamedSql sql;
  private final Bindings bindings = new Bindings();

  Query(DataSource dataSource, NamedSql sql) {
    this.dataSource = dataSource;
    this.sql = sql;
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

  public Query with(String name, @Nullable Object value) {
    bindings.with(name, value);
    return this;
  }

  public Query with(Bindings values) {
    bindings.with(values);
    return this;
  }

  /** Runs it, and says how many rows it changed. */
  public int execute() {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql.jdbcText())) {
      bindings.bindTo(statement, sql.names());
      statement.execute();
      return statement.getUpdateCount();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  /** Runs it once for each set of further values, and says how many rows each changed. */
  public int[] executeEach(Stream<Bindings> rows) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql.jdbcText())) {
      for (Iterator<Bindings> remaining = rows.iterator(); remaining.hasNext(); ) {
        remaining.next().with(bindings).bindTo(statement, sql.names());
        statement.addBatch();
      }
      return statement.executeBatch();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  public <T> List<T> list(Mapper<T> mapper) {
    List<T> items = new ArrayList<>();
    forEach(row -> items.add(mapper.map(row)));
    return items;
  }

  public <T> Optional<T> first(Mapper<T> mapper) {
    return list(mapper).stream().findFirst();
  }

  /** The result of a query whose one column is called "count". */
  public long count() {
    return first(row -> row.whole("count")).orElse(0L);
  }

  /** The results of a query whose one column is called "id". */
  public long[] ids() {
    LongStream.Builder ids = LongStream.builder();
    forEach(row -> ids.add(row.whole("id")));
    return ids.build().toArray();
  }

  /** Visits each row. Inside a transaction the rows are streamed. */
  public void forEach(Visitor visitor) {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql.jdbcText())) {
      // Binary transfer from the first use on: arrays of numbers need no printing and parsing.
      statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
      statement.setFetchSize(STREAMED_ROWS);
      bindings.bindTo(statement, sql.names());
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
}
