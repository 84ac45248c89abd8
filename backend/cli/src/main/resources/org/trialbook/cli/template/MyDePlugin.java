import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.core.Plugin;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Optimizer;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Box;
import org.trialbook.core.random.RandomStream;

/** my_de: differential evolution, DE/rand/1/bin. Make it your own. */
public final class MyDePlugin implements Plugin {
  // The parameters that a spec can set, with their defaults.
  private static final Parameter<Integer> NP = Parameter.integer("NP", 50, 4, "Population size");
  private static final Parameter<Double> F = Parameter.positive("F", 0.5, 2, "Scale factor");
  private static final Parameter<Double> CR = Parameter.probability("CR", 0.9, "Crossover rate");

  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        Algorithm.named("my-de", "my_de")
            .parameters(NP, F, CR)
            .series("acceptance")
            .build(DifferentialEvolution::new));
  }

  /** One object is one run. It takes all its random numbers from search.random(). */
  private record DifferentialEvolution(int np, double f, double cr) implements Optimizer {
    DifferentialEvolution(Configuration configuration) {
      this(configuration.get(NP), configuration.get(F), configuration.get(CR));
    }

    @Override
    public void optimize(Search search) {
      double[][] x = new double[np][search.dimension()];
      double[] values = new double[np];
      for (double[] member : x) {
        search.box().sample(search.random(), member);
      }
      search.evaluate(x, np, values); // One result for each point. Lower is better.
      search.record(x, values, np, Double.NaN);
      while (search.running()) {
        double acceptance = generation(search, x, values);
        search.record(x, values, np, acceptance); // For the run's plots.
      }
    }

    /** Gives the share of the trials that replaced their targets. */
    private double generation(Search search, double[][] x, double[] values) {
      double[][] trials = new double[np][];
      for (int i = 0; i < np; i++) {
        trials[i] = trial(search.random(), search.box(), x, i);
      }
      double[] trialValues = new double[np];
      int evaluated = search.evaluate(trials, np, trialValues);
      int accepted = 0;
      for (int i = 0; i < evaluated; i++) {
        if (trialValues[i] <= values[i]) {
          x[i] = trials[i];
          values[i] = trialValues[i];
          accepted++;
        }
      }
      return (double) accepted / evaluated;
    }

    private double[] trial(RandomStream random, Box box, double[][] x, int target) {
      int[] r = threeOthers(random, target);
      int jRand = random.index(box.dimension());
      double[] trial = x[target].clone();
      for (int j = 0; j < trial.length; j++) {
        if (j == jRand || random.uniform() < cr) {
          trial[j] = x[r[0]][j] + f * (x[r[1]][j] - x[r[2]][j]);
        }
        if (box.bounded()) {
          trial[j] = Math.min(Math.max(trial[j], box.lower()[j]), box.upper()[j]);
        }
      }
      return trial;
    }

    /** Three different members that are not the target. */
    private int[] threeOthers(RandomStream random, int target) {
      return IntStream.generate(() -> random.index(np))
          .filter(member -> member != target)
          .distinct()
          .limit(3)
          .toArray();
    }
  }
}
