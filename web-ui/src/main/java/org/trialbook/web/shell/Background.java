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
 * Does slow work on another thread, and pushes the result to the page. Starting new work drops the
 * result of the earlier work, and so does removing the component from the page.
 *
 * <p>That thread does not know who is signed in. Call {@code Actors.current()} first, and pass the
 * actor to the work.
 */
public final class Background {
  private static final Executor THREADS = Executors.newCachedThreadPool(Background::daemon);

  /** The pause after a read is at least this many times as long as the read took. */
  private static final int PAUSE_FACTOR = 5;

  private final AtomicLong latest = new AtomicLong();

  public Background(Component owner) {
    owner.addDetachListener(detached -> cancel());
  }

  /**
   * Does the work once. If it or {@code show} fails, {@code showFailure} gets a readable message.
   */
  public <T> void run(Supplier<T> work, Consumer<T> show, Consumer<String> showFailure) {
    Task task = new Task(UI.getCurrent(), latest.incrementAndGet());
    THREADS.execute(
        () -> {
          try {
            T result = work.get();
            task.deliver(() -> attempt(() -> show.accept(result), showFailure));
          } catch (RuntimeException failure) {
            String reason = Notices.explain(failure);
            task.deliver(() -> showFailure.accept(reason));
          }
        });
  }

  /** Reads a value after each pause and shows it, until {@code show} returns false. */
  public <T> void repeat(Duration pause, Supplier<T> read, Predicate<T> show) {
    new Poll<>(new Task(UI.getCurrent(), latest.incrementAndGet()), pause, read, show)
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

  /** One piece of work. It may change the page only while no newer one has been started. */
  private final class Task {
    private final UI page;
    private final long number;

    Task(UI page, long number) {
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

  private record Poll<T>(Task task, Duration pause, Supplier<T> read, Predicate<T> show) {
    void schedule(Duration lastRead) {
      long delay = Math.max(pause.toMillis(), lastRead.toMillis() * PAUSE_FACTOR);
      CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, THREADS).execute(this::poll);
    }

    private void poll() {
      if (!task.isCurrent()) {
        return;
      }
      long start = System.nanoTime();
      try {
        T value = read.get();
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        task.deliver(() -> showAndReschedule(value, took));
      } catch (RuntimeException failure) {
        if (DatabaseException.outage(failure).isPresent()) {
          schedule(pause);
        } else {
          task.deliver(() -> Notices.failed(failure));
        }
      }
    }

    private void showAndReschedule(T value, Duration took) {
      if (show.test(value)) {
        schedule(took);
      }
    }
  }
}
