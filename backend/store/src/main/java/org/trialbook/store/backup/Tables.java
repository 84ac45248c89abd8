package org.trialbook.store.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.trialbook.store.db.Schema;

/**
 * The tables of the schema, as PostgreSQL's catalogue lists them, in one transaction. Closing it
 * rolls back whatever was not committed.
 */
final class Tables implements AutoCloseable {
  /** The text of a value must not depend on the settings of either server. */
  private static final String SETTINGS =
      """
      set local extra_float_digits = 3; set local timezone = 'UTC'; set local intervalstyle = postgres;
      set local bytea_output = hex; set local row_security = off;
      set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0
      """;

  private static final String COLUMNS =
      """
      select relname, attname from pg_class join pg_attribute on attrelid = pg_class.oid
      where pg_class.oid in (%s) and attnum > 0 and not attisdropped and attgenerated = ''
      order by relname, attnum
      """;

  private static final String OWN_TABLES =
      """
      select pg_class.oid from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where nspname = current_schema() and relkind = 'r'
      """;

  private final Connection connection;
  private final PGConnection postgres;

  Tables(DataSource database) throws SQLException {
    connection = database.getConnection();
    try {
      postgres = connection.unwrap(PGConnection.class);
      connection.setAutoCommit(false);
      execute(SETTINGS);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** From here on, every table is read as it stands now, and no migration can commit. */
  void freeze() throws SQLException {
    execute("set transaction isolation level repeatable read, read only");
    execute("lock table " + Schema.HISTORY_TABLE + " in share mode");
  }

  String schemaVersion() throws SQLException {
    String query =
        "select version from %s where success and version is not null order by installed_rank desc";
    return rows(query.formatted(Schema.HISTORY_TABLE)).get(0).get(0);
  }

  /** The columns of every table but Flyway's own. */
  Map<String, List<String>> columnsByTable() throws SQLException {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (List<String> row : rows(COLUMNS.formatted(OWN_TABLES))) {
      columns.computeIfAbsent(row.get(0), table -> new ArrayList<>()).add(row.get(1));
    }
    columns.remove(Schema.HISTORY_TABLE);
    return columns;
  }

  boolean hasRows(String table) throws SQLException {
    return !rows("select 1 from " + quoted(table) + " limit 1").isEmpty();
  }

  Map<String, Long> sequences() throws SQLException {
    Map<String, Long> values = new TreeMap<>();
    String query =
        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null";
    for (List<String> row : rows(query)) {
      values.put(row.get(0), Long.valueOf(row.get(1)));
    }
    return values;
  }

  /** Sets the sequence, if the schema has it. */
  void setSequence(String name, long value) throws SQLException {
    String query =
        "select setval(quote_ident(sequencename), ?) from pg_sequences where schemaname = current_schema() and sequencename = ?";
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      statement.setLong(1, value);
      statement.setString(2, name);
      statement.execute();
    }
  }

  /** Writes a table's rows, and says how many. */
  long copyOut(String table, List<String> columns, OutputStream out)
      throws SQLException, IOException {
    return postgres.getCopyAPI().copyOut(copy(table, columns) + " to stdout", out);
  }

  /** Replaces a table's rows, and says how many it has now. */
  long copyIn(String table, List<String> columns, InputStream in) throws SQLException, IOException {
    execute("delete from " + quoted(table));
    return postgres.getCopyAPI().copyIn(copy(table, columns) + " from stdin", in);
  }

  /** Drops the foreign keys, and gives the statements that add and check them again. */
  List<String> dropForeignKeys() throws SQLException {
    String query =
        """
        select format('alter table %s drop constraint %I', conrelid::regclass, conname),
               format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        from pg_constraint where contype = 'f' and conrelid in
        """;
    List<String> additions = new ArrayList<>();
    for (List<String> row : rows(query + "(" + OWN_TABLES + ")")) {
      execute(row.get(0));
      additions.add(row.get(1));
    }
    return additions;
  }

  void analyze(String table) throws SQLException {
    execute("analyze " + quoted(table));
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  void commit() throws SQLException {
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      connection.rollback();
    }
  }

  private String copy(String table, List<String> columns) throws SQLException {
    StringJoiner command = new StringJoiner(", ", "copy " + quoted(table) + " (", ")");
    for (String column : columns) {
      command.add(quoted(column));
    }
    return command.toString();
  }

  private String quoted(String name) throws SQLException {
    return postgres.escapeIdentifier(name);
  }

  private List<List<String>> rows(String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet results = statement.executeQuery(query)) {
      List<List<String>> rows = new ArrayList<>();
      while (results.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
          row.add(results.getString(column));
        }
        rows.add(row);
      }
      return rows;
    }
  }
}
