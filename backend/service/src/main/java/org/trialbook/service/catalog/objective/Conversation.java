package org.trialbook.service.catalog.objective;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.trialbook.api.spec.ObjectiveSpec;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Batch;
import org.trialbook.programs.process.ProcessFamily;

/** One process of an objective command, asked batch by batch and never waited for without end. */
final class Conversation implements AutoCloseable {
  /** How long a process may take to end, once its input has or it has stopped answering. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final ObjectiveSpec spec;
  private final ProcessFamily family;
  private final Process process;
  private final ErrorTail errors;

  /** Pipes cannot time out, so a thread of its own reads and writes them. */
  private final ExecutorService pipes = Executors.newSingleThreadExecutor(Conversation::daemon);

  private Conversation(ObjectiveSpec spec, ProcessFamily family) {
    this.spec = spec;
    this.family = family;
    process = family.leader();
    errors = new ErrorTail(process.getErrorStream());
  }

  static Conversation start(ObjectiveSpec spec, Path folder, Map<String, String> variables) {
    ProcessBuilder builder = new ProcessBuilder(spec.command()).directory(folder.toFile());
    // The server's own settings include the database's password.
    builder.environment().keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    builder.environment().putAll(variables);
    try {
      return new Conversation(spec, ProcessFamily.start(builder));
    } catch (IOException e) {
      throw new ObjectiveFailure(
          "The objective " + spec.name() + " cannot be started: " + e.getMessage());
    }
  }

  double[] ask(Batch points) {
    byte[] request = LineProtocol.request(points);
    int count = points.count();
    try {
      return inTime(spec.timeout(), () -> exchange(request, count));
    } catch (TimeoutException hung) {
      String seconds = Decimals.exact(spec.timeout().toMillis() / 1000.0);
      throw fail(
          "did not answer a batch within its time-out of "
              + seconds
              + " s. Does it flush its output?");
    } catch (ExecutionException failure) {
      throw fail(
          failure.getCause() instanceof ObjectiveFailure garbage
              ? garbage.getMessage()
              : howItEnded());
    }
  }

  /** Ends the process. A line left over means that values went to the wrong points, and fails. */
  @Override
  public void close() {
    if (pipes.isShutdown()) {
      return;
    }
    Optional<String> surplus = surplus();
    if (surplus.isPresent()) {
      throw fail(
          "wrote more lines than it was given points, such as '"
              + surplus.get()
              + "'. Print messages to standard error.");
    }
    end();
  }

  private double[] exchange(byte[] request, int count) throws IOException {
    process.getOutputStream().write(request);
    process.getOutputStream().flush();
    return LineProtocol.readValues(process.getInputStream(), count);
  }

  private Optional<String> surplus() {
    try {
      return inTime(GRACE, this::lastWords);
    } catch (TimeoutException | ExecutionException nothingMore) {
      return Optional.empty();
    }
  }

  private Optional<String> lastWords() throws IOException {
    process.getOutputStream().close();
    return LineProtocol.nextLine(process.getInputStream());
  }

  private <T> T inTime(Duration time, Callable<T> work)
      throws ExecutionException, TimeoutException {
    try {
      return pipes.submit(work).get(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      end();
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was given up");
    }
  }

  private String howItEnded() {
    return family.awaitEnd(GRACE)
        ? "ended with status " + process.exitValue() + " before it had answered."
        : "closed its input or output before it had answered.";
  }

  private ObjectiveFailure fail(String what) {
    end();
    String said = errors.text(GRACE);
    return new ObjectiveFailure(
        "The objective "
            + spec.name()
            + " "
            + what
            + (said.isEmpty() ? "" : " Its standard error:\n" + said));
  }

  private void end() {
    family.kill();
    family.awaitEnd(GRACE);
    pipes.shutdownNow();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "trialbook-objective");
    thread.setDaemon(true);
    return thread;
  }
}
