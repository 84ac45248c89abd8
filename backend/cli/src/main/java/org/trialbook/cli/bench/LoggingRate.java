package org.trialbook.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.cli.client.Route;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.Runner;
import org.trialbook.core.run.Trace;

/**
 * Logging over REST in batches, beside a table with a row for each value on the same PostgreSQL.
 */
final class LoggingRate {
  private static final List<String> SERIES = List.of("best", "mean", "worst", "diversity", "meanF");

  private static final int RUNS = 20;
  private static final int WARM_UP_ROUNDS = 15;
  private static final int ROUNDS = 5;

  /**
   * What a general-purpose tracker has: a key that makes a repeated batch harmless, and no more.
   */
  private static final String TABLE =
      "create table bench_value (run_id bigint, name text, step bigint, value double precision, primary key (run_id, name, step))";

  private static final byte[] OPENING =
      """
      {"campaign": "logged", "algorithm": "mine", "suite": "cec2005", "function": 10, "dimension": 30, "measure": "error"}
      """
          .getBytes(StandardCharsets.UTF_8);

  private final Lab lab;
  private final int generationsPerBatch;
  private final List<Batch> batches = new ArrayList<>();

  private record Batch(long[] evaluations, double[] best, Map<String, double[]> series) {}

  /**
   * The seconds that logging the runs took, and those that PostgreSQL spent computing meanwhile.
   */
  private record Round(double appending, double databaseCpu, double finishing) {}

  private LoggingRate(Lab lab, int generationsPerBatch) {
    this.lab = lab;
    this.generationsPerBatch = generationsPerBatch;
    Catalog catalog = BuiltIn.catalog();
    Suite suite = catalog.suite("cec2005");
    Trace trace =
        Runner.run(
                catalog.algorithm("cobide"),
                Map.of(),
                suite.create(suite.problem("10", 1, 30), Noise.OFF),
                600_000,
                1)
            .trace();
    for (int start = 0; start < trace.generations(); start += generationsPerBatch) {
      batches.add(batchOf(trace, start));
    }
  }

  /** With small batches and with large ones, since each request has a cost of its own. */
  static List<Reading> measure(Lab lab) throws IOException {
    List<Reading> readings = new ArrayList<>(new LoggingRate(lab, 1_000).measure());
    readings.addAll(new LoggingRate(lab, 5_000).measure());
    return readings;
  }

  private List<Reading> measure() throws IOException {
    Round rest = medianRound();
    lab.execute(TABLE);
    double rowSeconds = Stopwatch.seconds(this::insertRows);
    lab.execute("drop table bench_value");

    int requests = RUNS * batches.size();
    int valuesPerBatch = generationsPerBatch * SERIES.size();
    double thousands = requests * valuesPerBatch / 1e3;
    double baseline = thousands / rowSeconds;
    String work = "Logging over REST, " + valuesPerBatch + " values a batch";
    double withFinishing = thousands / (rest.appending() + rest.finishing());
    return List.of(
        Reading.of(work, thousands / rest.appending(), "k/s", baseline, "a row a value, by JDBC"),
        Reading.of("  with finishing each run", withFinishing, "k/s", baseline, "the same"),
        Reading.of(
            "  PostgreSQL's CPU a batch",
            1e3 * rest.databaseCpu() / requests,
            "ms",
            1e3 * rest.appending() / requests,
            "for the whole request"));
  }

  private Round medianRound() throws IOException {
    List<byte[]> bodies = new ArrayList<>();
    for (Batch batch : batches) {
      bodies.add(new ObjectMapper().writeValueAsBytes(batch));
    }
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < WARM_UP_ROUNDS + ROUNDS) {
      rounds.add(logOverRest(bodies));
    }
    return rounds.stream()
        .skip(WARM_UP_ROUNDS)
        .sorted(Comparator.comparingDouble(Round::appending))
        .toList()
        .get(ROUNDS / 2);
  }

  private Batch batchOf(Trace trace, int start) {
    int end = start + generationsPerBatch;
    Map<String, double[]> series = new LinkedHashMap<>();
    SERIES.forEach(
        name ->
            series.put(
                name,
                Arrays.copyOfRange(Objects.requireNonNull(trace.series().get(name)), start, end)));
    return new Batch(
        Arrays.copyOfRange(trace.evaluations(), start, end),
        Objects.requireNonNull(series.remove("best")),
        series);
  }

  private Round logOverRest(List<byte[]> bodies) throws IOException {
    List<Long> runs = new ArrayList<>();
    double cpuBefore = lab.databaseCpuSeconds();
    double appending = Stopwatch.seconds(() -> runs.addAll(appendOverRest(bodies)));
    double databaseCpu = lab.databaseCpuSeconds() - cpuBefore;
    return new Round(appending, databaseCpu, Stopwatch.seconds(() -> finish(runs)));
  }

  private List<Long> appendOverRest(List<byte[]> bodies) throws IOException {
    List<Long> runs = new ArrayList<>();
    while (runs.size() < RUNS) {
      long run = post(Route.of("logged-runs"), OPENING).path("id").asLong();
      for (byte[] body : bodies) {
        post(Route.of("logged-runs", run, "trace"), body);
      }
      runs.add(run);
    }
    return runs;
  }

  private JsonNode post(Route route, byte[] body) throws IOException {
    return lab.api().upload(route, HttpRequest.BodyPublishers.ofByteArray(body), JsonNode.class);
  }

  private void finish(List<Long> runs) throws IOException {
    for (long run : runs) {
      lab.api().call("POST", Route.of("logged-runs", run, "finish"), Map.of(), JsonNode.class);
    }
  }

  /** The same batches, each a JDBC batch and one commit, with no HTTP or JSON in the way. */
  private void insertRows() throws IOException {
    try (Connection connection = lab.connect();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into bench_value values (?, ?, ?, ?) on conflict do nothing")) {
      connection.setAutoCommit(false);
      for (int run = 0; run < RUNS; run++) {
        for (Batch batch : batches) {
          addRows(insert, run, batch);
          insert.executeBatch();
          connection.commit();
        }
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void addRows(PreparedStatement insert, int run, Batch batch) throws SQLException {
    for (String name : SERIES) {
      double[] values = batch.series().getOrDefault(name, batch.best());
      for (int entry = 0; entry < values.length; entry++) {
        insert.setLong(1, run);
        insert.setString(2, name);
        insert.setLong(3, batch.evaluations()[entry]);
        insert.setDouble(4, values[entry]);
        insert.addBatch();
      }
    }
  }
}
