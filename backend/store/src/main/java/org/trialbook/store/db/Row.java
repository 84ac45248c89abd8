package org.trialbook.store.db;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The current row of a query, by column name, with the types that JDBC's result set lacks. */
public final class Row {
  private final ResultSet results;

  Row(ResultSet results) {
    this.results = results;
  }

  /** The text; empty for SQL's null. */
  public String text(String column) throws SQLException {
    return Objects.requireNonNullElse(results.getString(column), "");
  }

  public @Nullable String textOrNull(String column) throws SQLException {
    return results.getString(column);
  }

  public int integer(String column) throws SQLException {
    return results.getInt(column);
  }

  public long whole(String column) throws SQLException {
    return results.getLong(column);
  }

  public boolean flag(String column) throws SQLException {
    return results.getBoolean(column);
  }

  public @Nullable Boolean flagOrNull(String column) throws SQLException {
    boolean value = results.getBoolean(column);
    return results.wasNull() ? null : value;
  }

  /** The number; NaN for SQL's null. */
  public double real(String column) throws SQLException {
    return Objects.requireNonNullElse(realOrNull(column), Double.NaN);
  }

  public @Nullable Double realOrNull(String column) throws SQLException {
    double value = results.getDouble(column);
    return results.wasNull() ? null : value;
  }

  public @Nullable Long wholeOrNull(String column) throws SQLException {
    long value = results.getLong(column);
    return results.wasNull() ? null : value;
  }

  public Instant instant(String column) throws SQLException {
    return results.getTimestamp(column).toInstant();
  }

  public @Nullable Instant instantOrNull(String column) throws SQLException {
    Timestamp time = results.getTimestamp(column);
    return time == null ? null : time.toInstant();
  }

  public byte[] bytes(String column) throws SQLException {
    return results.getBytes(column);
  }

  public List<String> texts(String column) throws SQLException {
    return Arrays.stream(elements(column)).map(String::valueOf).toList();
  }

  public long[] wholes(String column) throws SQLException {
    return Arrays.stream(elements(column)).mapToLong(Long.class::cast).toArray();
  }

  public double[] reals(String column) throws SQLException {
    return unbox(elements(column));
  }

  public double[][] realRows(String column) throws SQLException {
    return Arrays.stream(elements(column))
        .map(row -> unbox((Object[]) row))
        .toArray(double[][]::new);
  }

  /** An array's elements; none for SQL's null. */
  private Object[] elements(String column) throws SQLException {
    Array array = results.getArray(column);
    return array == null ? new Object[0] : (Object[]) array.getArray();
  }

  private static double[] unbox(Object[] numbers) {
    return Arrays.stream(numbers).mapToDouble(Double.class::cast).toArray();
  }
}
