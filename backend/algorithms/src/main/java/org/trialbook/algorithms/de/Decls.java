package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.ChaoticLocalSearch;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Search;

/**
 * DECLS (Jia, Zheng and Khan 2011), reconstructed: a generation of jDE, then the chaotic local
 * search on the best member. That jDE's rule adapts F and CR, and redrawing at the bounds, are our
 * choices.
 */
public final class Decls implements Generational {
  public static final Algorithm ALGORITHM =
      Algorithm.named("decls", "DECLS")
          .summary("jDE with a chaotic local search on the best member.")
          .cites(ChaoticLocalSearch.PAPER)
          .reconstruction(
              "Only the abstract was available. The adaptation of F and CR is jDE's, and the local"
                  + " search's formulas are unchecked against the paper.")
          .parameters(Jde.NP, Jde.TAU1, Jde.TAU2, ChaoticLocalSearch.M, ChaoticLocalSearch.TRIES)
          .series("meanF", "meanCR", "localGains")
          .build(Generational.factory(Decls::new));

  private final Jde jde;
  private final ChaoticLocalSearch localSearch;

  private Decls(Configuration configuration, Search search) {
    jde = new Jde(configuration, search, Repair.REDRAW);
    localSearch = new ChaoticLocalSearch(configuration, search);
  }

  @Override
  public void generation() {
    jde.generation();
    localSearch.improveBest(jde.population());
  }

  @Override
  public void record() {
    jde.population().record(jde.meanF(), jde.meanCR(), localSearch.gains());
  }
}
