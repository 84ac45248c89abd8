package org.trialbook.cli;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.trialbook.api.Download;
import org.trialbook.api.Durations;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Progress;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.api.server.ServerInfo;
import org.trialbook.api.server.Threads;
import org.trialbook.api.spec.Overrides;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.client.ServerUnavailable;
import org.trialbook.cli.local.Session;
import org.trialbook.cli.local.Shutdown;

/** Submits a spec and follows its campaign to the end. */
final class CampaignWatch {
  private static final Duration SHORTEST_POLL = Duration.ofMillis(300);
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(5);

  /**
   * The watch sleeps this many times as long as a poll took, so that it costs the workers little.
   */
  private static final int REST_PER_POLL = 30;

  /** Workers take this long to notice a program that was just installed. */
  private static final Duration WORKERS_LOOK = Duration.ofSeconds(3);

  private final Instant started = Instant.now();
  private final Session session;
  private final CampaignInfo campaign;
  private final ProgressBar bar = new ProgressBar();
  private final Set<String> noted = new HashSet<>();

  private CampaignWatch(Session session, CampaignInfo campaign) {
    this.session = session;
    this.campaign = campaign;
  }

  /** Submits the spec. A joined server that another command started without workers gets them. */
  static CampaignWatch submit(Session session, String spec, Overrides overrides, int workers)
      throws IOException {
    ApiClient api = session.api();
    Route route =
        Route.of("campaigns")
            .with("name", overrides.name())
            .with("runs", overrides.runs())
            .with("budget", overrides.budget());
    CampaignInfo campaign =
        api.upload(route, HttpRequest.BodyPublishers.ofString(spec), CampaignInfo.class);
    if (session.temporary()
        && workers > 0
        && api.get(Route.of("server"), ServerInfo.class).workerThreads() == 0) {
      api.call("PUT", Route.of("server", "workers"), new Threads(workers), ServerInfo.class);
    }
    RunCounts runs = campaign.runs();
    String stored =
        runs.finished() == 0 ? "" : ", of which " + runs.finished() + " are stored already";
    System.err.println("%s: %s runs%s.".formatted(campaign.name(), runs.total(), stored));
    return new CampaignWatch(session, campaign);
  }

  CampaignInfo campaign() {
    return campaign;
  }

  /** Waits until nothing more will happen, and gives the exit status. */
  int await() throws IOException {
    Instant lastAnswer = Instant.now();
    while (true) {
      Instant asked = Instant.now();
      Optional<Progress> progress = poll(lastAnswer);
      if (progress.isPresent() && progress.get().status() != CampaignStatus.RUNNING) {
        return conclude(progress.get());
      }
      progress.ifPresent(this::show);
      lastAnswer = progress.isPresent() ? Instant.now() : lastAnswer;
      rest(Duration.between(asked, Instant.now()), progress.map(Progress::secondsLeft).orElse(1.0));
    }
  }

  /** The campaign's comparison as a file, beside any further sources. */
  Download comparison(Map<String, String> parameters, String... moreSources) {
    return session
        .api()
        .download(
            Route.of("comparison", "export")
                .with("source", campaign.name())
                .withEach("source", List.of(moreSources))
                .with(parameters));
  }

  private static void rest(Duration pollTime, double secondsLeft) {
    long wanted =
        Math.min(pollTime.toNanos() * REST_PER_POLL, (long) (Math.min(secondsLeft, 3) * 1e9));
    LockSupport.parkNanos(Math.max(SHORTEST_POLL.toNanos(), wanted));
  }

  private Optional<Progress> poll(Instant lastAnswer) throws IOException {
    try {
      return Optional.of(
          session.api().get(Route.of("campaigns", campaign.name(), "progress"), Progress.class));
    } catch (ServerUnavailable outage) {
      if (Shutdown.inProgress() || Instant.now().isAfter(lastAnswer.plus(LONGEST_OUTAGE))) {
        throw outage;
      }
      noteOnce(outage.getMessage() + " Waiting for it; the campaign is stored.");
      return Optional.empty();
    }
  }

  private void show(Progress progress) {
    if (Instant.now().isAfter(started.plus(WORKERS_LOOK))) {
      progress
          .waitingFor()
          .forEach(needed -> noteOnce("Waiting for a worker that has " + needed + "."));
    }
    String failed = progress.runs().failed() == 0 ? "" : progress.runs().failed() + " failed  ";
    String left =
        progress.secondsLeft() == null ? "" : Durations.describe(progress.secondsLeft()) + " left";
    bar.show(progress.runs().finished(), progress.runs().total(), failed + left);
  }

  private int conclude(Progress progress) {
    bar.finish(progress.runs().finished(), progress.runs().total());
    progress.outdated().forEach(note -> bar.note("Warning: " + note));
    for (Progress.Failure failure : progress.failures()) {
      bar.note(
          "%s failed, such as run %s: %s"
              .formatted(failure.runs(), failure.firstRunId(), failure.cause()));
    }
    if (progress.status() == CampaignStatus.PAUSED
        || progress.status() == CampaignStatus.CANCELLED) {
      bar.note("The campaign was " + progress.status() + ".");
    }
    return progress.status() == CampaignStatus.FINISHED ? Trialbook.DONE : Trialbook.FAILED;
  }

  private void noteOnce(String message) {
    if (noted.add(message)) {
      bar.note(message);
    }
  }
}
