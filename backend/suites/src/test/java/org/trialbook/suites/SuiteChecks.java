package org.trialbook.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trialbook.core.Sha256;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.core.random.RandomStream;

/** What every suite must satisfy. Each check covers all functions that allow the dimension. */
public final class SuiteChecks {
  private static final long SEED = 7;
  private static final int POINTS = 21;

  private SuiteChecks() {}

  /** A point has the same bits alone and in any batch, noise included, and is left unchanged. */
  public static void assertSameAloneAndInBatches(Suite suite, int... dimensions) {
    for (ProblemKey key : keys(suite, dimensions)) {
      double[] alone = values(suite, key, 1);
      assertThat(values(suite, key, POINTS)).as("%s in one batch", key).isEqualTo(alone);
      assertThat(values(suite, key, 10)).as("%s in batches of 10", key).isEqualTo(alone);
    }
  }

  /** The bits of the suite's values are those that its version stands for. */
  public static void assertPinned(Suite suite, String version, String digest, int... dimensions) {
    assertThat(suite.version() + " " + digest(suite, dimensions))
        .as("The bits of %s. If they must change, raise its version too", suite.name())
        .isEqualTo(version + " " + digest);
  }

  static String digest(Suite suite, int... dimensions) {
    Sha256 hash = new Sha256();
    for (ProblemKey key : keys(suite, dimensions)) {
      Box box = suite.create(key, Noise.OFF).box();
      hash.add(box.lower()).add(box.upper()).add(box.bounded() ? 1 : 0);
      hash.add(values(suite, key, POINTS));
    }
    return hash.hex();
  }

  private static List<ProblemKey> keys(Suite suite, int... dimensions) {
    List<ProblemKey> keys = new ArrayList<>();
    int instance = suite.poolsInstances() ? 1 : suite.lastInstance();
    for (SuiteFunction function : suite.functions()) {
      Arrays.stream(dimensions)
          .filter(function.dimensions()::allows)
          .forEach(dimension -> keys.add(suite.problem(function.id(), instance, dimension)));
    }
    assertThat(keys).isNotEmpty();
    return keys;
  }

  private static double[] values(Suite suite, ProblemKey key, int batchSize) {
    Problem problem = suite.create(key, Noise.seeded(SEED));
    RandomStream random = new RandomStream(SEED);
    double[][] points = new double[POINTS][key.dimension()];
    Arrays.stream(points).forEach(point -> problem.box().sample(random, point));
    Batch batch = new Batch(key.dimension());
    double[] values = new double[POINTS];
    for (int first = 0; first < POINTS; first += batchSize) {
      batch.load(points, first, Math.min(batchSize, POINTS - first));
      double[] before = batch.data().clone();
      double[] results = new double[batch.stride()];
      problem.evaluate(batch, results);
      assertThat(batch.data()).as("the points given to %s", key).isEqualTo(before);
      System.arraycopy(results, 0, values, first, batch.count());
    }
    return values;
  }
}
