package org.trialbook.web.workers;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.trialbook.api.Durations;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.service.scheduling.WorkerRegistry;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;

/** The processes that compute runs, with their load and their last heartbeat, live. */
@Route(value = "workers", layout = MainLayout.class)
public class WorkersView extends AddressedView {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final WorkerRegistry registry;
  private final Background background = new Background(this);

  @Inject
  WorkersView(WorkerRegistry registry) {
    super("Workers");
    this.registry = registry;
  }

  @Override
  protected void show(RouteParameters route) {
    showWorkers(registry.all());
    background.repeat(
        PAUSE,
        registry::all,
        workers -> {
          showWorkers(workers);
          return true;
        });
  }

  private void showWorkers(List<WorkerInfo> workers) {
    if (workers.isEmpty()) {
      String advice =
          "Campaigns wait until there is one. Serve with --workers N, or run 'trialbook worker'.";
      Html.replace(this, new PageHeader("Workers"), new EmptyState("No worker is running", advice));
    } else {
      Html.replace(this, new PageHeader("Workers").describe(summaryOf(workers)), tableOf(workers));
    }
  }

  private static String summaryOf(List<WorkerInfo> workers) {
    List<WorkerInfo> alive = workers.stream().filter(WorkerInfo::alive).toList();
    int busy = alive.stream().mapToInt(WorkerInfo::busyThreads).sum();
    int threads = alive.stream().mapToInt(WorkerInfo::threads).sum();
    return Numbers.count(alive.size(), "worker")
        + " alive, with "
        + busy
        + " of "
        + Numbers.count(threads, "thread")
        + " busy.";
  }

  private static Component tableOf(List<WorkerInfo> workers) {
    return new ListTable<WorkerInfo>("Workers")
        .text("Worker", WorkerInfo::name)
        .column("State", WorkersView::stateOf)
        .column("Load", WorkersView::loadOf)
        .text("Last heartbeat", WorkersView::heartbeatOf)
        .text("Host", WorkerInfo::host)
        .text("Release", WorkerInfo::release)
        .column("Started", worker -> Html.time(worker.startedAt()))
        .of(workers);
  }

  private static Component stateOf(WorkerInfo worker) {
    if (!worker.alive()) {
      return Html.badge("silent", Html.Tone.BAD, "Other workers take over its runs.");
    }
    return worker.busyThreads() > 0
        ? Html.badge("busy", Html.Tone.ACTIVE)
        : Html.badge("idle", Html.Tone.GOOD);
  }

  private static Component loadOf(WorkerInfo worker) {
    int busy = worker.alive() ? worker.busyThreads() : 0;
    ProgressBar bar = new ProgressBar(0, Math.max(1, Math.max(busy, worker.threads())), busy);
    bar.setWidth("6rem");
    bar.getElement().setAttribute("aria-hidden", "true");
    return Html.div(
        "row", bar, new Span(busy + " of " + Numbers.count(worker.threads(), "thread")));
  }

  private static String heartbeatOf(WorkerInfo worker) {
    long seconds = Duration.between(worker.heartbeatAt(), Instant.now()).toSeconds();
    return Durations.describe((double) Math.max(0, seconds)) + " ago";
  }
}
