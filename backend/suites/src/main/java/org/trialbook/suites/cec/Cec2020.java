package org.trialbook.suites.cec;

import static org.trialbook.suites.cec.Block.BENT_CIGAR;
import static org.trialbook.suites.cec.Block.GRIEWANK_ROSENBROCK;
import static org.trialbook.suites.cec.Block.LUNACEK;
import static org.trialbook.suites.cec.Block.SCHWEFEL;
import static org.trialbook.suites.cec.CecFunction.Group.BASIC;
import static org.trialbook.suites.cec.CecFunction.Group.COMPOSITION;
import static org.trialbook.suites.cec.CecFunction.Group.HYBRID;
import static org.trialbook.suites.cec.CecFunction.Group.UNIMODAL;
import static org.trialbook.suites.cec.Simple.rotated;

import java.util.List;
import org.trialbook.core.Citation;

/** The functions of CEC2020, as in the organisers' C program of January 2020. */
final class Cec2020 {
  /** CEC2021 has these too. */
  static final List<CecFunction> FUNCTIONS =
      List.of(
          CecFunction.of(1, UNIMODAL, "Bent cigar", rotated(BENT_CIGAR)),
          CecFunction.of(2, BASIC, "Schwefel", rotated(SCHWEFEL)).withBias(1100),
          CecFunction.of(3, BASIC, "Lunacek bi-Rastrigin", rotated(LUNACEK)).withBias(700),
          CecFunction.of(4, BASIC, "Griewank of Rosenbrock", rotated(GRIEWANK_ROSENBROCK))
              .withBias(1900),
          CecFunction.of(5, HYBRID, "Hybrid function 1", Cec2014.HYBRID_F17).withBias(1700),
          CecFunction.of(6, HYBRID, "Hybrid function 2", Cec2017.HYBRID_F16).withBias(1600),
          CecFunction.of(7, HYBRID, "Hybrid function 3", Cec2014.HYBRID_F21).withBias(2100),
          CecFunction.of(8, COMPOSITION, "Composition function 1", Cec2017.COMPOSITION_F22)
              .withBias(2200),
          CecFunction.of(9, COMPOSITION, "Composition function 2", Cec2017.COMPOSITION_F24)
              .withBias(2400),
          CecFunction.of(10, COMPOSITION, "Composition function 3", Cec2017.COMPOSITION_F25)
              .withBias(2500));

  /** The numbers in the names of the data files of F1 to F10. */
  private static final List<Integer> FILE_NUMBERS = List.of(1, 2, 3, 7, 4, 16, 6, 22, 24, 25);

  private static final Citation REPORT =
      Citation.report(
          "Yue, C. T.; Price, K. V.; Suganthan, P. N.; Liang, J. J.; Ali, M. Z.; Qu, B. Y.; Awad, N. H.;"
              + " Biswas, P. P.",
          2019,
          "Problem definitions and evaluation criteria for the CEC 2020 special session and"
              + " competition on single objective bound constrained numerical optimization",
          "Zhengzhou University and Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2020,
          new Competition.Archive("Software.zip", "2020-Bound-Constrained-Opt-Benchmark"),
          Protocols.CEC2020,
          REPORT,
          "CEC2020 is computed as by the organisers' C program of January 2020. Several entrants"
              + " used that of November 2019, whose F4 is neither shifted nor rotated and whose F6"
              + " differs at D = 5 and 15. The MATLAB version has another F5 at D = 5.",
          FUNCTIONS.stream().map(Cec2020::withItsFiles).toList());

  private Cec2020() {}

  private static CecFunction withItsFiles(CecFunction function) {
    return function.withFiles(FILE_NUMBERS.get(function.number() - 1));
  }
}
