package org.trialbook.suites.cec;

import static org.trialbook.suites.cec.Block.ACKLEY;
import static org.trialbook.suites.cec.Block.BENT_CIGAR;
import static org.trialbook.suites.cec.Block.DIFFERENT_POWERS;
import static org.trialbook.suites.cec.Block.DISCUS;
import static org.trialbook.suites.cec.Block.ELLIPTIC;
import static org.trialbook.suites.cec.Block.GRIEWANK;
import static org.trialbook.suites.cec.Block.GRIEWANK_ROSENBROCK;
import static org.trialbook.suites.cec.Block.HAPPY_CAT;
import static org.trialbook.suites.cec.Block.HGBAT;
import static org.trialbook.suites.cec.Block.KATSUURA;
import static org.trialbook.suites.cec.Block.LEVY_2017;
import static org.trialbook.suites.cec.Block.LUNACEK;
import static org.trialbook.suites.cec.Block.RASTRIGIN;
import static org.trialbook.suites.cec.Block.ROSENBROCK;
import static org.trialbook.suites.cec.Block.SCHAFFER_F6;
import static org.trialbook.suites.cec.Block.SCHAFFER_F7;
import static org.trialbook.suites.cec.Block.SCHWEFEL;
import static org.trialbook.suites.cec.Block.WEIERSTRASS;
import static org.trialbook.suites.cec.Block.ZAKHAROV;
import static org.trialbook.suites.cec.CecFunction.Group.COMPOSITION;
import static org.trialbook.suites.cec.CecFunction.Group.HYBRID;
import static org.trialbook.suites.cec.CecFunction.Group.SIMPLE_MULTIMODAL;
import static org.trialbook.suites.cec.CecFunction.Group.UNIMODAL;
import static org.trialbook.suites.cec.Simple.rotated;
import static org.trialbook.suites.cec.Simple.unrotated;

import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.suites.cec.Composition.Component;

/** The functions of CEC2017, as in the organisers' program. */
final class Cec2017 {
  private static final Hybrid HYBRID_F11 =
      Hybrid.of(ZAKHAROV.tenths(2), ROSENBROCK.tenths(4), RASTRIGIN.tenths(4));

  private static final Hybrid HYBRID_F12 =
      Hybrid.of(ELLIPTIC.tenths(3), SCHWEFEL.tenths(3), BENT_CIGAR.tenths(4));

  private static final Hybrid HYBRID_F13 =
      Hybrid.of(BENT_CIGAR.tenths(3), ROSENBROCK.tenths(3), LUNACEK.tenths(4));

  private static final Hybrid HYBRID_F14 =
      Hybrid.of(ELLIPTIC.tenths(2), ACKLEY.tenths(2), SCHAFFER_F7.tenths(2), RASTRIGIN.tenths(4));

  private static final Hybrid HYBRID_F15 =
      Hybrid.of(BENT_CIGAR.tenths(2), HGBAT.tenths(2), RASTRIGIN.tenths(3), ROSENBROCK.tenths(3));

  static final Hybrid HYBRID_F16 =
      Hybrid.of(SCHAFFER_F6.tenths(2), HGBAT.tenths(2), ROSENBROCK.tenths(3), SCHWEFEL.tenths(3));

  private static final Hybrid HYBRID_F17 =
      Hybrid.of(
          KATSUURA.tenths(1),
          ACKLEY.tenths(2),
          GRIEWANK_ROSENBROCK.tenths(2),
          SCHWEFEL.tenths(2),
          RASTRIGIN.tenths(3));

  private static final Hybrid HYBRID_F18 =
      Hybrid.of(
          ELLIPTIC.tenths(2),
          ACKLEY.tenths(2),
          RASTRIGIN.tenths(2),
          HGBAT.tenths(2),
          DISCUS.tenths(2));

  private static final Hybrid HYBRID_F19 =
      Hybrid.of(
          BENT_CIGAR.tenths(2),
          RASTRIGIN.tenths(2),
          GRIEWANK_ROSENBROCK.tenths(2),
          WEIERSTRASS.tenths(2),
          SCHAFFER_F6.tenths(2));

  private static final Hybrid HYBRID_F20 =
      Hybrid.of(
          HGBAT.tenths(1),
          KATSUURA.tenths(1),
          ACKLEY.tenths(2),
          RASTRIGIN.tenths(2),
          SCHWEFEL.tenths(2),
          SCHAFFER_F7.tenths(2));

  private static final Composition COMPOSITION_F21 =
      Composition.of(
          new Component(rotated(ROSENBROCK), 10, 1, 0),
          new Component(rotated(ELLIPTIC), 20, 1e-6, 100),
          new Component(rotated(RASTRIGIN), 30, 1, 200));

  static final Composition COMPOSITION_F22 =
      Composition.of(
          new Component(rotated(RASTRIGIN), 10, 1, 0),
          new Component(rotated(GRIEWANK), 20, 10, 100),
          new Component(rotated(SCHWEFEL), 30, 1, 200));

  private static final Composition COMPOSITION_F23 =
      Composition.of(
          new Component(rotated(ROSENBROCK), 10, 1, 0),
          new Component(rotated(ACKLEY), 20, 10, 100),
          new Component(rotated(SCHWEFEL), 30, 1, 200),
          new Component(rotated(RASTRIGIN), 40, 1, 300));

  static final Composition COMPOSITION_F24 =
      Composition.of(
          new Component(rotated(ACKLEY), 10, 10, 0),
          new Component(rotated(ELLIPTIC), 20, 1e-6, 100),
          new Component(rotated(GRIEWANK), 30, 10, 200),
          new Component(rotated(RASTRIGIN), 40, 1, 300));

  static final Composition COMPOSITION_F25 =
      Composition.of(
          new Component(rotated(RASTRIGIN), 10, 10, 0),
          new Component(rotated(HAPPY_CAT), 20, 1, 100),
          new Component(rotated(ACKLEY), 30, 10, 200),
          new Component(rotated(DISCUS), 40, 1e-6, 300),
          new Component(rotated(ROSENBROCK), 50, 1, 400));

  private static final Composition COMPOSITION_F26 =
      Composition.of(
          new Component(rotated(SCHAFFER_F6), 10, 5e-4, 0),
          new Component(rotated(SCHWEFEL), 20, 1, 100),
          new Component(rotated(GRIEWANK), 20, 10, 200),
          new Component(rotated(ROSENBROCK), 30, 1, 300),
          new Component(rotated(RASTRIGIN), 40, 10, 400));

  private static final Composition COMPOSITION_F27 =
      Composition.of(
          new Component(rotated(HGBAT), 10, 10, 0),
          new Component(rotated(RASTRIGIN), 20, 10, 100),
          new Component(rotated(SCHWEFEL), 30, 2.5, 200),
          new Component(rotated(BENT_CIGAR), 40, 1e-26, 300),
          new Component(rotated(ELLIPTIC), 50, 1e-6, 400),
          new Component(rotated(SCHAFFER_F6), 60, 5e-4, 500));

  private static final Composition COMPOSITION_F28 =
      Composition.of(
          new Component(rotated(ACKLEY), 10, 10, 0),
          new Component(rotated(GRIEWANK), 20, 10, 100),
          new Component(rotated(DISCUS), 30, 1e-6, 200),
          new Component(rotated(ROSENBROCK), 40, 1, 300),
          new Component(rotated(HAPPY_CAT), 50, 1, 400),
          new Component(rotated(SCHAFFER_F6), 60, 5e-4, 500));

  private static final Composition COMPOSITION_F29 =
      Composition.of(
          new Component(HYBRID_F15, 10, 1, 0),
          new Component(HYBRID_F16, 30, 1, 100),
          new Component(HYBRID_F17, 50, 1, 200));

  private static final Composition COMPOSITION_F30 =
      Composition.of(
          new Component(HYBRID_F15, 10, 1, 0),
          new Component(HYBRID_F18, 30, 1, 100),
          new Component(HYBRID_F19, 50, 1, 200));

  private static final List<CecFunction> FUNCTIONS =
      List.of(
          CecFunction.of(1, UNIMODAL, "Shifted rotated bent cigar", rotated(BENT_CIGAR)),
          CecFunction.of(2, UNIMODAL, "Shifted rotated different powers", rotated(DIFFERENT_POWERS))
              .withdrawn(),
          CecFunction.of(3, UNIMODAL, "Shifted rotated Zakharov", rotated(ZAKHAROV)),
          CecFunction.of(4, SIMPLE_MULTIMODAL, "Shifted rotated Rosenbrock", rotated(ROSENBROCK)),
          CecFunction.of(5, SIMPLE_MULTIMODAL, "Shifted rotated Rastrigin", rotated(RASTRIGIN)),
          CecFunction.of(6, SIMPLE_MULTIMODAL, "Shifted Schaffer F7", unrotated(SCHAFFER_F7)),
          CecFunction.of(
              7, SIMPLE_MULTIMODAL, "Shifted rotated Lunacek bi-Rastrigin", rotated(LUNACEK)),
          CecFunction.of(8, SIMPLE_MULTIMODAL, "Shifted rotated Rastrigin", rotated(RASTRIGIN)),
          CecFunction.of(9, SIMPLE_MULTIMODAL, "Shifted rotated Levy", rotated(LEVY_2017)),
          CecFunction.of(10, SIMPLE_MULTIMODAL, "Shifted rotated Schwefel", rotated(SCHWEFEL)),
          CecFunction.of(11, HYBRID, "Hybrid function 1", HYBRID_F11),
          CecFunction.of(12, HYBRID, "Hybrid function 2", HYBRID_F12),
          CecFunction.of(13, HYBRID, "Hybrid function 3", HYBRID_F13),
          CecFunction.of(14, HYBRID, "Hybrid function 4", HYBRID_F14),
          CecFunction.of(15, HYBRID, "Hybrid function 5", HYBRID_F15),
          CecFunction.of(16, HYBRID, "Hybrid function 6", HYBRID_F16),
          CecFunction.of(17, HYBRID, "Hybrid function 7", HYBRID_F17),
          CecFunction.of(18, HYBRID, "Hybrid function 8", HYBRID_F18),
          CecFunction.of(19, HYBRID, "Hybrid function 9", HYBRID_F19),
          CecFunction.of(20, HYBRID, "Hybrid function 10", HYBRID_F20),
          CecFunction.of(21, COMPOSITION, "Composition function 1", COMPOSITION_F21),
          CecFunction.of(22, COMPOSITION, "Composition function 2", COMPOSITION_F22),
          CecFunction.of(23, COMPOSITION, "Composition function 3", COMPOSITION_F23),
          CecFunction.of(24, COMPOSITION, "Composition function 4", COMPOSITION_F24),
          CecFunction.of(25, COMPOSITION, "Composition function 5", COMPOSITION_F25),
          CecFunction.of(26, COMPOSITION, "Composition function 6", COMPOSITION_F26),
          CecFunction.of(27, COMPOSITION, "Composition function 7", COMPOSITION_F27),
          CecFunction.of(28, COMPOSITION, "Composition function 8", COMPOSITION_F28),
          CecFunction.of(29, COMPOSITION, "Composition function 9", COMPOSITION_F29),
          CecFunction.of(30, COMPOSITION, "Composition function 10", COMPOSITION_F30));

  private static final Citation REPORT =
      Citation.report(
          "Awad, N. H.; Ali, M. Z.; Liang, J. J.; Qu, B. Y.; Suganthan, P. N.",
          2016,
          "Problem definitions and evaluation criteria for the CEC 2017 special session and"
              + " competition on single objective real-parameter numerical optimization",
          "Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2017,
          new Competition.Archive("CEC17_fast_pow-C++.zip", "CEC2017-BoundContrained"),
          Protocols.TEN_THOUSAND_PER_DIMENSION,
          REPORT,
          "CEC2017 is computed as by the organisers' program, which departs from their "
              + "report in places. Its functions are numbered as in that program: F1 and F3 to "
              + "F30, with the withdrawn F2 left out unless it is named. The final report numbers"
              + " them 1 to 29, so from its F2 on, its number is one lower than ours.",
          FUNCTIONS);

  private Cec2017() {}
}
