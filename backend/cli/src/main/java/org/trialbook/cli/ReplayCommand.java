package org.trialbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.Replay;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook replay}. */
@Command(
    name = "replay",
    description = "Compute runs again and check their trace digests. Status 1 on any difference.")
class ReplayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CAMPAIGN|RUN", description = "A campaign's name, or a run's number.")
  private String subject;

  @Mixin private WorkerOptions workers;
  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    try (Session session = server.open()) {
      List<Replay> replays = replayAll(session.api(), runIds(session.api()));
      report(replays);
      return replays.stream().anyMatch(replay -> replay.outcome() == Replay.Outcome.DIFFERENT)
          ? Trialbook.FAILED
          : Trialbook.DONE;
    }
  }

  private List<Long> runIds(ApiClient api) throws IOException {
    if (subject.matches("\\d{1,18}")
        && api.getAll(Route.of("campaigns").with("search", subject), CampaignInfo.class).stream()
            .noneMatch(campaign -> campaign.name().equals(subject))) {
      return List.of(Long.parseLong(subject));
    }
    return api
        .getAll(Route.of("runs").with("campaign", subject).with("sort", "id"), RunId.class)
        .stream()
        .map(RunId::id)
        .toList();
  }

  /** All that is needed of a run. */
  record RunId(long id) {}

  private List<Replay> replayAll(ApiClient api, List<Long> runIds) {
    ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, workers.threads()));
    try {
      List<CompletableFuture<Replay>> pending =
          runIds.stream()
              .map(id -> CompletableFuture.supplyAsync(() -> replay(api, id), threads))
              .toList();
      ProgressBar bar = new ProgressBar();
      List<Replay> replays = new ArrayList<>();
      for (CompletableFuture<Replay> next : pending) {
        replays.add(next.join());
        bar.show(replays.size(), pending.size(), "");
      }
      bar.finish(replays.size(), pending.size());
      return replays;
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private static Replay replay(ApiClient api, long runId) {
    try {
      return api.call("POST", Route.of("runs", runId, "replay"), null, Replay.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void report(List<Replay> replays) {
    Map<String, Integer> skipped = new LinkedHashMap<>();
    int identical = 0;
    int different = 0;
    for (Replay replay : replays) {
      switch (replay.outcome()) {
        case IDENTICAL -> identical++;
        case DIFFERENT -> {
          different++;
          System.out.println("Run " + replay.runId() + " DIFFERS. " + replay.message());
        }
        default -> skipped.merge(replay.message(), 1, Integer::sum);
      }
    }
    skipped.forEach((reason, count) -> System.out.println(count + " not replayed. " + reason));
    String differing = different == 0 ? "" : "; " + different + " differ";
    System.out.println(
        "%s of %s runs replayed bit for bit%s.".formatted(identical, replays.size(), differing));
  }
}
