package org.trialbook.cli.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.problem.ProblemKey;

/**
 * Python's calls of the evaluations route.
 *
 * @param server runs in this process, so that its CPU time can be read
 */
record RouteCalls(URI server, String python, Path client, ProblemKey problem) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  CallCost round(int calls) throws IOException {
    Map<Long, Long> before = cpuNanosByThread();
    String[] seconds = runClient(calls).split(" ");
    long serverNanos =
        cpuNanosByThread().entrySet().stream()
            .mapToLong(now -> Math.max(0, now.getValue() - before.getOrDefault(now.getKey(), 0L)))
            .sum();
    double cpuSeconds = Double.parseDouble(seconds[0]) + serverNanos / 1e9;
    return CallCost.of(cpuSeconds, Double.parseDouble(seconds[1]), calls);
  }

  private String runClient(int calls) throws IOException {
    Process process =
        new ProcessBuilder(
                python,
                client.toString(),
                server + "/api/v1/suites/" + problem.suite() + "/evaluations",
                problem.function(),
                String.valueOf(problem.dimension()),
                String.valueOf(calls))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new Failure("Python could not call the evaluations route.");
    }
    return output.strip();
  }

  /** The JIT compiler and the garbage collector are not among these threads. */
  private static Map<Long, Long> cpuNanosByThread() {
    return Arrays.stream(THREADS.getAllThreadIds())
        .boxed()
        .collect(Collectors.toMap(id -> id, THREADS::getThreadCpuTime));
  }
}
