package org.trialbook.app.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trialbook.cli.client.Failure;

/** Quarkus, on a thread of its own beside the command. A process can start it once. */
public class QuarkusServer implements QuarkusApplication {
  private static final CompletableFuture<Integer> LISTENING_ON = new CompletableFuture<>();
  private static final CompletableFuture<Boolean> STOPPED = new CompletableFuture<>();
  private static final long SECONDS_TO_STOP = 30;

  private final HttpServer http;

  QuarkusServer(HttpServer http) {
    this.http = http;
  }

  /** Gives a setting to the server, should this process start one. */
  public static void configure(String name, String value) {
    // Quarkus expands ${...} in settings, and a password or a path may hold that.
    System.setProperty(name, value.replace("${", "\\${"));
  }

  /** Starts it, and gives its port once it answers. */
  static int start(Map<String, String> settings) {
    settings.forEach(QuarkusServer::configure);
    new Thread(() -> Quarkus.run(QuarkusServer.class, QuarkusServer::ended), "trialbook-server")
        .start();
    try {
      return LISTENING_ON.join();
    } catch (CompletionException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new Failure("The server did not start: " + cause.getMessage(), e);
    }
  }

  static void stop() {
    Quarkus.asyncExit();
    STOPPED.completeOnTimeout(false, SECONDS_TO_STOP, TimeUnit.SECONDS).join();
  }

  static void awaitStop() {
    STOPPED.join();
  }

  private static void ended(Integer status, @Nullable Throwable failure) {
    LISTENING_ON.completeExceptionally(
        failure == null ? new IllegalStateException("status " + status) : failure);
    STOPPED.complete(true);
  }

  @Override
  public int run(String... arguments) {
    LISTENING_ON.complete(http.getPort());
    Quarkus.waitForExit();
    return 0;
  }
}
