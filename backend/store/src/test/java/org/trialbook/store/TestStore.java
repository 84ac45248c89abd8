package org.trialbook.store;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.postgresql.ds.PGSimpleDataSource;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.postgres.DatabaseLogin;
import org.trialbook.postgres.EmbeddedPostgres;
import org.trialbook.store.db.Schema;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holdings;
import org.trialbook.store.run.ComputedOn;
import org.trialbook.store.run.Configurations;
import org.trialbook.store.run.ImportedPart;
import org.trialbook.store.run.LabWideAnswers;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.Recording;
import org.trialbook.store.run.RunInserts;
import org.trialbook.store.run.RunResult;
import org.trialbook.store.run.RunSetup;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** The store on the one database that the tests share, emptied for each. */
public final class TestStore {
  public static final Configuration DE = new Configuration("de", "1", Map.of("F", "0.5"));
  public static final ProblemKey SPHERE = new ProblemKey("yao", "1", 1, 2);

  private static final DatabaseLogin SERVER = startPostgres();
  private static final DataSource DATABASE = dataSource("postgres");

  static {
    new Schema(DATABASE).migrate();
  }

  public final ThreadTransactions transactions;
  public final Sql sql;
  public final TraceStore traces;
  public final Configurations configurations;
  public final RunInserts inserts;
  public final Holdings holdings;
  public final Runs runs;

  public TestStore() {
    transactions = new ThreadTransactions(DATABASE);
    sql = new Sql(transactions.dataSource());
    traces = new TraceStore(sql);
    configurations = new Configurations(sql);
    inserts = new RunInserts(sql, configurations, traces);
    holdings = new Holdings(sql, transactions, inserts, configurations);
    runs = new Runs(sql, new LabWideAnswers(sql));
    sql.query(
            "delete from campaign; delete from run; delete from configuration; delete from scheduled_tasks")
        .execute();
  }

  /** A database that has no schema yet. */
  public static DataSource emptyDatabase(String name) {
    new Sql(DATABASE).query("create database " + name).execute();
    return dataSource(name);
  }

  /** The run of DE on the sphere that has this seed and repetition. */
  public static NewRun computed(int repetition) {
    return NewRun.computed(new RunDefinition(DE, SPHERE, "1", 100, null, repetition), repetition);
  }

  /** A finished run from a file. */
  public static NewRun imported(String label, int repetition, double result) {
    RunSetup setup =
        new RunSetup(
            new Configuration(label, "", Map.of()), SPHERE, "", 100, null, repetition, null);
    RunResult finished = new RunResult(RunStatus.FINISHED, "", result, true, null, 100, 0, "");
    return NewRun.imported(
        setup, finished, partOf(Trace.of(new Curve(new long[] {100}, new double[] {result}))));
  }

  public static ImportedPart partOf(Trace trace) {
    Recording recording = new Recording(trace, trace.improvements(), new double[0]);
    return new ImportedPart(
        "results.csv", Map.of("line", "2"), recording, null, null, ComputedOn.UNKNOWN);
  }

  /** Stores an active campaign, and gives its id. */
  public long campaign(String name) {
    return sql.query(
            """
            insert into campaign (name, name_key, origin, state, owner, description, notes, tags, archived,
              maximize, published, caveats, created_at)
            values (:name, :name, 'computed', 'active', 'me', '', '', '{}', false, false, '{}', '{}', now())
            returning id
            """)
        .with("name", name)
        .ids()[0];
  }

  public long[] add(long campaign, NewRun... newRuns) {
    return holdings.change(
        "campaign " + campaign, holding -> holding.add(campaign, List.of(newRuns), "me"));
  }

  public long count(String table) {
    return sql.query("select count(*) from " + table).count();
  }

  /** Waits until some statement of this database waits for a lock. */
  public void awaitBlocked() {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> count("pg_stat_activity where  wait_event_type = 'Lock'") > 0);
  }

  private static DataSource dataSource(String database) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(SERVER.jdbcUrl());
    source.setDatabaseName(database);
    source.setUser(SERVER.user());
    source.setPassword(SERVER.password());
    return source;
  }

  private static DatabaseLogin startPostgres() {
    try {
      Path folder = Files.createTempDirectory("trialbook-store");
      EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () ->
                      IOUtils.closeQuietly(
                          postgres::close, () -> PathUtils.deleteDirectory(folder))));
      return postgres.login();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
