package org.trialbook.service.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.TestLab;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.http.json.StrictJson;
import org.trialbook.service.intake.logging.LoggedRun;
import org.trialbook.service.intake.logging.LoggedRuns;
import org.trialbook.service.intake.logging.RunOpening;
import org.trialbook.store.db.Sql;

@QuarkusTest
class ImportsTest {
  /** More than the server has connections. */
  private static final int CLIENTS = 50;

  @Inject TestLab lab;
  @Inject LoggedRuns loggedRuns;
  @Inject Campaigns campaigns;
  @Inject DataSource database;
  @Inject Sql sql;

  @Test
  void loggingSubmittingAndReadingGoOnDuringAnImport() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (Connection obstacle = database.getConnection();
        Statement statement = obstacle.createStatement()) {
      // The import stores its runs, and then stands still as if its file had no end.
      obstacle.setAutoCommit(false);
      statement.execute("lock table imported_run in share mode");
      Future<ImportOutcome> importing =
          threads.submit(
              () ->
                  lab.importCsv("slow", "algorithm,function,error\nShared,1,0.5\nShared,1,0.7\n"));
      await().atMost(Duration.ofMinutes(1)).until(this::isImportBlocked);

      List<Callable<LoggedRun>> clients = Collections.nCopies(CLIENTS, this::openRun);
      for (Future<LoggedRun> opened : threads.invokeAll(clients)) {
        assertThat(opened.get().status()).isEqualTo(RunStatus.RUNNING);
      }
      long submitted =
          lab.run(
              "{name: meanwhile, runs: 2, budget: 150, algorithms: [de], problems: [{suite: yao, functions: 1, dimensions: 2}]}");

      assertThat(campaigns.get(submitted).runs().finished()).isEqualTo(2);
      assertThat(campaigns.get(campaigns.idOf("crowd")).runs().total()).isEqualTo(CLIENTS);
      assertThat(campaigns.names()).doesNotContain("slow");
      obstacle.rollback();
      assertThat(importing.get().runs()).isEqualTo(2);
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void everyConnectionHasATimeOutForLocks() {
    assertThat(sql.query("show lock_timeout").first(row -> row.text("lock_timeout")))
        .contains("20s");
  }

  private boolean isImportBlocked() {
    return sql.query(
                "select count(*) from pg_locks where not granted and relation = 'imported_run'::regclass")
            .count()
        > 0;
  }

  /** Its algorithm is the import's too, so both need the same new configuration. */
  private LoggedRun openRun() throws IOException {
    String opening =
        """
        {"campaign": "crowd", "algorithm": "Shared", "suite": "own", "function": "1", "dimension": 2, "measure": "error"}
        """;
    RunOpening request =
        StrictJson.read(
            new ByteArrayInputStream(opening.getBytes(StandardCharsets.UTF_8)), RunOpening.class);
    return loggedRuns.open(request, UUID.randomUUID().toString(), TestLab.ME);
  }
}
