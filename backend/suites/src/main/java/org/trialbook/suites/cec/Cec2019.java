package org.trialbook.suites.cec;

import static org.trialbook.suites.cec.Block.ACKLEY;
import static org.trialbook.suites.cec.Block.GRIEWANK;
import static org.trialbook.suites.cec.Block.HAPPY_CAT;
import static org.trialbook.suites.cec.Block.RASTRIGIN;
import static org.trialbook.suites.cec.Block.SCHAFFER_F6;
import static org.trialbook.suites.cec.Block.SCHWEFEL;
import static org.trialbook.suites.cec.Block.WEIERSTRASS;
import static org.trialbook.suites.cec.CecFunction.Group.HUNDRED_DIGITS;
import static org.trialbook.suites.cec.Simple.rotated;

import java.util.List;
import org.trialbook.core.Citation;

/** The functions of CEC2019's 100-digit challenge, as in the organisers' program. */
final class Cec2019 {
  private static final List<CecFunction> FUNCTIONS =
      List.of(
          function(1, "Chebyshev fit", new Fixed(DigitFormulas::chebyshev, 9, 8192)),
          function(
              2, "Inverse Hilbert matrix", new Fixed(DigitFormulas.inverseHilbert(), 16, 16_384)),
          function(3, "Lennard-Jones cluster", new Fixed(DigitFormulas::lennardJones, 18, 4)),
          function(4, "Shifted rotated Rastrigin", rotated(RASTRIGIN)),
          function(5, "Shifted rotated Griewank", rotated(GRIEWANK)),
          function(6, "Shifted rotated Weierstrass", rotated(WEIERSTRASS)),
          function(7, "Shifted rotated Schwefel", rotated(SCHWEFEL)),
          function(8, "Shifted rotated expanded Schaffer F6", rotated(SCHAFFER_F6)),
          function(9, "Shifted rotated HappyCat", rotated(HAPPY_CAT)),
          function(10, "Shifted rotated Ackley", rotated(ACKLEY)));

  private static final Citation REPORT =
      Citation.report(
          "Price, K. V.; Awad, N. H.; Ali, M. Z.; Suganthan, P. N.",
          2018,
          "Problem definitions and evaluation criteria for the 100-digit challenge special session"
              + " and competition on single objective numerical optimization",
          "Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2019,
          new Competition.Archive("C version.zip", "CEC2019"),
          Protocols.CEC2019,
          REPORT,
          "CEC2019 is computed as by the organisers' program, in which the origin is an optimum of"
              + " F1. The challenge has no budget. Papers often print the value, which is the error"
              + " plus 1.",
          FUNCTIONS);

  private Cec2019() {}

  private static CecFunction function(int number, String name, Recipe recipe) {
    return CecFunction.of(number, HUNDRED_DIGITS, name, recipe).withBias(1);
  }
}
