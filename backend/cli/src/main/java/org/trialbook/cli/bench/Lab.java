package org.trialbook.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.server.Threads;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.client.Route;
import org.trialbook.store.db.Schema;

/**
 * A server on a database of its own, for a benchmark to fill.
 *
 * @param workers the threads that it computes with
 * @param runs the repetitions of {@code cobide-table1}
 */
public record Lab(ApiClient api, DataSource database, int workers, int runs) {
  private static final Duration POLL = Duration.ofMillis(50);

  long submit(String spec) throws IOException {
    return api.upload(
            Route.of("campaigns"), HttpRequest.BodyPublishers.ofString(spec), CampaignInfo.class)
        .id();
  }

  /** Submits a spec, and waits until every run is stored. */
  long finish(String spec) throws IOException {
    long id = submit(spec);
    awaitIdle();
    CampaignInfo campaign = api.get(Route.of("campaigns", id), CampaignInfo.class);
    if (campaign.status() != CampaignStatus.FINISHED) {
      throw new Failure(
          "The benchmark's campaign " + campaign.name() + " is " + campaign.status() + ".");
    }
    return id;
  }

  /** Asks the queue, which costs the workers less than asking for a campaign's progress. */
  void awaitIdle() throws IOException {
    try (Connection connection = connect();
        PreparedStatement anyJob =
            connection.prepareStatement("select from scheduled_tasks limit 1")) {
      while (hasRow(anyJob)) {
        LockSupport.parkNanos(POLL.toNanos());
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  void setWorkers(int threads) throws IOException {
    api.call("PUT", Route.of("server", "workers"), new Threads(threads), JsonNode.class);
  }

  /** Deletes every campaign and run, and gives their space back. */
  void empty() {
    new Schema(database).deleteAllResults();
  }

  /** The time to read a response to its end. */
  double secondsToFetch(Route route) throws IOException {
    return Stopwatch.seconds(
        () -> api.download(route).content().writeTo(OutputStream.nullOutputStream()));
  }

  Connection connect() throws SQLException {
    return database.getConnection();
  }

  void execute(String sql) throws IOException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The one number that a query gives. */
  double number(String sql) throws IOException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.next() ? rows.getDouble(1) : Double.NaN;
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The bytes of write-ahead log that PostgreSQL has written so far. */
  double logBytes() throws IOException {
    return number("select pg_current_wal_lsn() - '0/0'");
  }

  /** The CPU time of PostgreSQL's living processes, which are this benchmark's own. */
  double databaseCpuSeconds() throws IOException {
    return ProcessHandle.of(
            (long) number("select pid from pg_stat_activity where backend_type = 'checkpointer'"))
        .flatMap(ProcessHandle::parent)
        .stream()
        .flatMap(ProcessHandle::children)
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToDouble(time -> time.toMillis() / 1e3)
        .sum();
  }

  private static boolean hasRow(PreparedStatement query) throws SQLException {
    try (ResultSet rows = query.executeQuery()) {
      return rows.next();
    }
  }
}
