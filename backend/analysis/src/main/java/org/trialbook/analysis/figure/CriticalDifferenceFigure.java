package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * Demšar's diagram of mean ranks.
 *
 * @param algorithms from the best mean rank to the worst
 */
public record CriticalDifferenceFigure(
    String id, String caption, List<Ranked> algorithms, double criticalDifference)
    implements Figure {

  /** An algorithm with its mean rank. */
  public record Ranked(String algorithm, LineStyle look, double meanRank) {}

  /** The algorithms from position {@code first} to {@code last}, both included. */
  public record Clique(int first, int last) {}

  public CriticalDifferenceFigure {
    algorithms = List.copyOf(algorithms);
  }

  /** The largest groups whose mean ranks lie less than the critical difference apart. */
  public List<Clique> cliques() {
    List<Clique> cliques = new ArrayList<>();
    int covered = 0;
    for (int first = 0; first < algorithms.size(); first++) {
      int last = lastAlike(first);
      if (last > first && last > covered) {
        cliques.add(new Clique(first, last));
        covered = last;
      }
    }
    return cliques;
  }

  private int lastAlike(int first) {
    double limit = algorithms.get(first).meanRank() + criticalDifference;
    int last = first;
    while (last + 1 < algorithms.size() && algorithms.get(last + 1).meanRank() < limit) {
      last++;
    }
    return last;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.criticalDifferences(this);
  }
}
