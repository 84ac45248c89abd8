package org.trialbook.suites.cec;

import static org.trialbook.suites.cec.Block.ACKLEY;
import static org.trialbook.suites.cec.Block.BENT_CIGAR;
import static org.trialbook.suites.cec.Block.DISCUS;
import static org.trialbook.suites.cec.Block.ELLIPTIC;
import static org.trialbook.suites.cec.Block.GRIEWANK;
import static org.trialbook.suites.cec.Block.GRIEWANK_ROSENBROCK;
import static org.trialbook.suites.cec.Block.HAPPY_CAT;
import static org.trialbook.suites.cec.Block.HGBAT;
import static org.trialbook.suites.cec.Block.KATSUURA;
import static org.trialbook.suites.cec.Block.RASTRIGIN;
import static org.trialbook.suites.cec.Block.ROSENBROCK;
import static org.trialbook.suites.cec.Block.SCHAFFER_F6;
import static org.trialbook.suites.cec.Block.SCHWEFEL;
import static org.trialbook.suites.cec.Block.WEIERSTRASS;
import static org.trialbook.suites.cec.CecFunction.Group.COMPOSITION;
import static org.trialbook.suites.cec.CecFunction.Group.HYBRID;
import static org.trialbook.suites.cec.CecFunction.Group.SIMPLE_MULTIMODAL;
import static org.trialbook.suites.cec.CecFunction.Group.UNIMODAL;
import static org.trialbook.suites.cec.Simple.rotated;
import static org.trialbook.suites.cec.Simple.unrotated;

import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.suites.cec.Composition.Component;

/** The functions of CEC2014, as in the organisers' program. */
final class Cec2014 {
  static final Hybrid HYBRID_F17 =
      Hybrid.of(SCHWEFEL.tenths(3), RASTRIGIN.tenths(3), ELLIPTIC.tenths(4));

  private static final Hybrid HYBRID_F18 =
      Hybrid.of(BENT_CIGAR.tenths(3), HGBAT.tenths(3), RASTRIGIN.tenths(4));

  private static final Hybrid HYBRID_F19 =
      Hybrid.of(
          GRIEWANK.tenths(2), WEIERSTRASS.tenths(2), ROSENBROCK.tenths(3), SCHAFFER_F6.tenths(3));

  private static final Hybrid HYBRID_F20 =
      Hybrid.of(
          HGBAT.tenths(2), DISCUS.tenths(2), GRIEWANK_ROSENBROCK.tenths(3), RASTRIGIN.tenths(3));

  static final Hybrid HYBRID_F21 =
      Hybrid.of(
          SCHAFFER_F6.tenths(1),
          HGBAT.tenths(2),
          ROSENBROCK.tenths(2),
          SCHWEFEL.tenths(2),
          ELLIPTIC.tenths(3));

  private static final Hybrid HYBRID_F22 =
      Hybrid.of(
          KATSUURA.tenths(1),
          HAPPY_CAT.tenths(2),
          GRIEWANK_ROSENBROCK.tenths(2),
          SCHWEFEL.tenths(2),
          ACKLEY.tenths(3));

  private static final Composition COMPOSITION_F23 =
      Composition.of(
          new Component(rotated(ROSENBROCK), 10, 1, 0),
          new Component(rotated(ELLIPTIC), 20, 1e-6, 100),
          new Component(rotated(BENT_CIGAR), 30, 1e-26, 200),
          new Component(rotated(DISCUS), 40, 1e-6, 300),
          new Component(unrotated(ELLIPTIC), 50, 1e-6, 400));

  private static final Composition COMPOSITION_F24 =
      Composition.of(
          new Component(unrotated(SCHWEFEL), 20, 1, 0),
          new Component(rotated(RASTRIGIN), 20, 1, 100),
          new Component(rotated(HGBAT), 20, 1, 200));

  private static final Composition COMPOSITION_F25 =
      Composition.of(
          new Component(rotated(SCHWEFEL), 10, 0.25, 0),
          new Component(rotated(RASTRIGIN), 30, 1, 100),
          new Component(rotated(ELLIPTIC), 50, 1e-7, 200));

  private static final Composition COMPOSITION_F26 =
      Composition.of(
          new Component(rotated(SCHWEFEL), 10, 0.25, 0),
          new Component(rotated(HAPPY_CAT), 10, 1, 100),
          new Component(rotated(ELLIPTIC), 10, 1e-7, 200),
          new Component(rotated(WEIERSTRASS), 10, 2.5, 300),
          new Component(rotated(GRIEWANK), 10, 10, 400));

  private static final Composition COMPOSITION_F27 =
      Composition.of(
          new Component(rotated(HGBAT), 10, 10, 0),
          new Component(rotated(RASTRIGIN), 10, 10, 100),
          new Component(rotated(SCHWEFEL), 10, 2.5, 200),
          new Component(rotated(WEIERSTRASS), 20, 25, 300),
          new Component(rotated(ELLIPTIC), 20, 1e-6, 400));

  private static final Composition COMPOSITION_F28 =
      Composition.of(
          new Component(rotated(GRIEWANK_ROSENBROCK), 10, 2.5, 0),
          new Component(rotated(HAPPY_CAT), 20, 10, 100),
          new Component(rotated(SCHWEFEL), 30, 2.5, 200),
          new Component(rotated(SCHAFFER_F6), 40, 5e-4, 300),
          new Component(rotated(ELLIPTIC), 50, 1e-6, 400));

  private static final Composition COMPOSITION_F29 =
      Composition.of(
          new Component(HYBRID_F17, 10, 1, 0),
          new Component(HYBRID_F18, 30, 1, 100),
          new Component(HYBRID_F19, 50, 1, 200));

  private static final Composition COMPOSITION_F30 =
      Composition.of(
          new Component(HYBRID_F20, 10, 1, 0),
          new Component(HYBRID_F21, 30, 1, 100),
          new Component(HYBRID_F22, 50, 1, 200));

  private static final List<CecFunction> FUNCTIONS =
      List.of(
          CecFunction.of(1, UNIMODAL, "Shifted rotated elliptic", rotated(ELLIPTIC)),
          CecFunction.of(2, UNIMODAL, "Shifted rotated bent cigar", rotated(BENT_CIGAR)),
          CecFunction.of(3, UNIMODAL, "Shifted rotated discus", rotated(DISCUS)),
          CecFunction.of(4, SIMPLE_MULTIMODAL, "Shifted rotated Rosenbrock", rotated(ROSENBROCK)),
          CecFunction.of(5, SIMPLE_MULTIMODAL, "Shifted rotated Ackley", rotated(ACKLEY)),
          CecFunction.of(6, SIMPLE_MULTIMODAL, "Shifted rotated Weierstrass", rotated(WEIERSTRASS)),
          CecFunction.of(7, SIMPLE_MULTIMODAL, "Shifted rotated Griewank", rotated(GRIEWANK)),
          CecFunction.of(8, SIMPLE_MULTIMODAL, "Shifted Rastrigin", unrotated(RASTRIGIN)),
          CecFunction.of(9, SIMPLE_MULTIMODAL, "Shifted rotated Rastrigin", rotated(RASTRIGIN)),
          CecFunction.of(10, SIMPLE_MULTIMODAL, "Shifted Schwefel", unrotated(SCHWEFEL)),
          CecFunction.of(11, SIMPLE_MULTIMODAL, "Shifted rotated Schwefel", rotated(SCHWEFEL)),
          CecFunction.of(12, SIMPLE_MULTIMODAL, "Shifted rotated Katsuura", rotated(KATSUURA)),
          CecFunction.of(13, SIMPLE_MULTIMODAL, "Shifted rotated HappyCat", rotated(HAPPY_CAT)),
          CecFunction.of(14, SIMPLE_MULTIMODAL, "Shifted rotated HGBat", rotated(HGBAT)),
          CecFunction.of(
              15,
              SIMPLE_MULTIMODAL,
              "Shifted rotated Griewank-Rosenbrock",
              rotated(GRIEWANK_ROSENBROCK)),
          CecFunction.of(
              16, SIMPLE_MULTIMODAL, "Shifted rotated expanded Schaffer F6", rotated(SCHAFFER_F6)),
          CecFunction.of(17, HYBRID, "Hybrid function 1", HYBRID_F17),
          CecFunction.of(18, HYBRID, "Hybrid function 2", HYBRID_F18),
          CecFunction.of(19, HYBRID, "Hybrid function 3", HYBRID_F19),
          CecFunction.of(20, HYBRID, "Hybrid function 4", HYBRID_F20),
          CecFunction.of(21, HYBRID, "Hybrid function 5", HYBRID_F21),
          CecFunction.of(22, HYBRID, "Hybrid function 6", HYBRID_F22),
          CecFunction.of(23, COMPOSITION, "Composition function 1", COMPOSITION_F23),
          CecFunction.of(24, COMPOSITION, "Composition function 2", COMPOSITION_F24),
          CecFunction.of(25, COMPOSITION, "Composition function 3", COMPOSITION_F25),
          CecFunction.of(26, COMPOSITION, "Composition function 4", COMPOSITION_F26),
          CecFunction.of(27, COMPOSITION, "Composition function 5", COMPOSITION_F27),
          CecFunction.of(28, COMPOSITION, "Composition function 6", COMPOSITION_F28),
          CecFunction.of(29, COMPOSITION, "Composition function 7", COMPOSITION_F29),
          CecFunction.of(30, COMPOSITION, "Composition function 8", COMPOSITION_F30));

  private static final Citation REPORT =
      Citation.report(
          "Liang, J. J.; Qu, B. Y.; Suganthan, P. N.",
          2013,
          "Problem definitions and evaluation criteria for the CEC 2014 special session and"
              + " competition on single objective real-parameter numerical optimization",
          "Zhengzhou University and Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2014,
          new Competition.Archive("cec14-c-code.zip", "CEC2014"),
          Protocols.TEN_THOUSAND_PER_DIMENSION,
          REPORT,
          "CEC2014 is computed as by the organisers' program, which departs from their "
              + "report in places.",
          FUNCTIONS);

  private Cec2014() {}
}
