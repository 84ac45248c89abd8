package faulty;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.trialbook.core.Plugin;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Suite;

/**
 * Random searches that misbehave for as long as the folder TEST_FAULTS has a file of their name,
 * one that leaves the box, one whose name is taken, and a suite of extremes.
 */
public final class FaultyPlugin implements Plugin {
  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        Algorithm.named("stalling", "Stalling").build(configuration -> FaultyPlugin::stall),
        Algorithm.named("fatal", "Fatal").build(configuration -> FaultyPlugin::kill),
        Algorithm.named("fussy", "Fussy").build(configuration -> FaultyPlugin::complain),
        Algorithm.named("straying", "Straying").build(configuration -> FaultyPlugin::stray),
        Algorithm.named("de", "Taken").build(configuration -> FaultyPlugin::sample));
  }

  @Override
  public List<Suite> suites() {
    return List.of(new Wild());
  }

  private static void stall(Search search) {
    while (isOn("stalling")) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
    sample(search);
  }

  private static void kill(Search search) {
    if (isOn("fatal")) {
      Runtime.getRuntime().halt(99);
    }
    sample(search);
  }

  private static void complain(Search search) {
    if (isOn("fussy")) {
      throw new IllegalStateException("Something is in the way");
    }
    sample(search);
  }

  /** Of every three points, one is allowed, one lies outside the box and one is NaN. */
  private static void stray(Search search) {
    double[] point = new double[search.dimension()];
    while (search.running()) {
      for (double coordinate : new double[] {0, 713.1, Double.NaN}) {
        Arrays.fill(point, coordinate);
        search.evaluate(point);
      }
    }
  }

  private static boolean isOn(String fault) {
    return Files.exists(Path.of(System.getenv("TEST_FAULTS"), fault));
  }

  private static void sample(Search search) {
    double[][] points = new double[1][search.dimension()];
    while (search.running()) {
      search.box().sample(search.random(), points[0]);
      search.record(points, new double[] {search.evaluate(points[0])}, 1);
    }
  }
}
