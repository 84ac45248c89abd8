package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.trialbook.store.db.DatabaseException;

/**
 * Does slow work away from the page, and pushes the result to it. Only the latest work of one
 * object counts, and none does once its component has left the page. The work has no actor: take
 * one before.
 */
public final class Background {
  private static final Executor THREADS = Executors.newCachedThreadPool(Background::daemon);

  /** Repeated work rests at least this many times as long as it took. */
  private static final int REST_FACTOR = 5;

  private final AtomicLong latest = new AtomicLong();

  public Background(Component owner) {
    owner.addDetachListener(detached -> cancel());
  }

  /** Does the work once. A failure of it, or of showing it, is handed on in a user's words. */
  public <T> void run(Supplier<T> work, Consumer<T> show, Consumer<String> showFailure) {
    Turn turn = new Turn(UI.getCurrent(), latest.incrementAndGet());
    THREADS.execute(
        () -> {
          try {
            T result = work.get();
            turn.deliver(() -> attempt(() -> show.accept(result), showFailure));
          } catch (RuntimeException failure) {
            String reason = Notices.explain(failure);
            turn.deliver(() -> showFailure.accept(reason));
          }
        });
  }

  /** Reads after each pause and shows the news, for as long as {@code show} answers true. */
  public <T> void repeat(Duration pause, Supplier<T> read, Predicate<T> show) {
    new Watch<>(new Turn(UI.getCurrent(), latest.incrementAndGet()), pause, read, show)
        .schedule(Duration.ZERO);
  }

  public void cancel() {
    latest.incrementAndGet();
  }

  private static void attempt(Runnable change, Consumer<String> showFailure) {
    try {
      change.run();
    } catch (RuntimeException failure) {
      showFailure.accept(Notices.explain(failure));
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "trialbook-pages");
    thread.setDaemon(true);
    thread.setContextClassLoader(Background.class.getClassLoader());
    return thread;
  }

  /** One piece of work's right to change the page. */
  private final class Turn {
    private final UI page;
    private final long number;

    Turn(UI page, long number) {
      this.page = page;
      this.number = number;
    }

    boolean isCurrent() {
      return latest.get() == number;
    }

    void deliver(Runnable change) {
      page.accessLater(
              () -> {
                if (isCurrent()) {
                  change.run();
                }
              },
              Background.this::cancel)
          .run();
    }
  }

  private record Watch<T>(Turn turn, Duration pause, Supplier<T> read, Predicate<T> show) {
    void schedule(Duration lastRead) {
      long rest = Math.max(pause.toMillis(), lastRead.toMillis() * REST_FACTOR);
      CompletableFuture.delayedExecutor(rest, TimeUnit.MILLISECONDS, THREADS).execute(this::look);
    }

    private void look() {
      if (!turn.isCurrent()) {
        return;
      }
      long start = System.nanoTime();
      try {
        T news = read.get();
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        turn.deliver(() -> showAndGoOn(news, took));
      } catch (RuntimeException failure) {
        if (DatabaseException.outage(failure).isPresent()) {
          schedule(pause);
        } else {
          turn.deliver(() -> Notices.failed(failure));
        }
      }
    }

    private void showAndGoOn(T news, Duration took) {
      if (show.test(news)) {
        schedule(took);
      }
    }
  }
}
