package org.trialbook.store;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on a thread of its own, which stops at one point until the test lets it go on. */
public final class PausedWork<T> {
  private final CompletableFuture<Void> paused = new CompletableFuture<>();
  private final CompletableFuture<Void> resumed = new CompletableFuture<>();
  private final CompletableFuture<T> result;

  /** Returns once the work has run the pause that it is given. */
  public PausedWork(Function<Runnable, T> work) {
    result = inBackground(() -> work.apply(this::pause));
    CompletableFuture.anyOf(paused, result).join();
  }

  public static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  public T finish() {
    resumed.complete(null);
    return result.join();
  }

  private void pause() {
    paused.complete(null);
    resumed.join();
  }
}
