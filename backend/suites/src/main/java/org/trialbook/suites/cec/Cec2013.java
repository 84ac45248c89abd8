package org.trialbook.suites.cec;

import static org.trialbook.suites.cec.CecFunction.Group.BASIC_MULTIMODAL;
import static org.trialbook.suites.cec.CecFunction.Group.COMPOSITION;
import static org.trialbook.suites.cec.CecFunction.Group.UNIMODAL;
import static org.trialbook.suites.cec.Stage.CONDITION_10;
import static org.trialbook.suites.cec.Stage.CONDITION_100;
import static org.trialbook.suites.cec.Stage.FIRST_MATRIX;
import static org.trialbook.suites.cec.Stage.OSCILLATE;
import static org.trialbook.suites.cec.Stage.ROUND;
import static org.trialbook.suites.cec.Stage.SECOND_MATRIX;
import static org.trialbook.suites.cec.Stage.SKEW;
import static org.trialbook.suites.cec.Stage.SKEW_WEAKLY;

import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.suites.cec.CecFunction.Group;
import org.trialbook.suites.cec.Composition.Component;

/** The functions of CEC2013, as in the organisers' program. */
final class Cec2013 {
  private static final Chain SPHERE = Chain.of(Block.SPHERE);
  private static final Chain ELLIPTIC = Chain.of(Block.ELLIPTIC, FIRST_MATRIX, OSCILLATE);
  private static final Chain BENT_CIGAR =
      Chain.of(Block.BENT_CIGAR, FIRST_MATRIX, SKEW, SECOND_MATRIX);
  private static final Chain DISCUS = Chain.of(Block.DISCUS, FIRST_MATRIX, OSCILLATE);
  private static final Chain POWERS = Chain.of(Block.DIFFERENT_POWERS_2013, FIRST_MATRIX);
  private static final Chain ROSENBROCK = Chain.of(Block.ROSENBROCK, FIRST_MATRIX);
  private static final Chain SCHAFFER_F7 =
      Chain.of(Block.SCHAFFER_F7, FIRST_MATRIX, SKEW, CONDITION_10, SECOND_MATRIX);
  private static final Chain ACKLEY =
      Chain.of(Block.ACKLEY, FIRST_MATRIX, SKEW, CONDITION_10, SECOND_MATRIX);
  private static final Chain WEIERSTRASS =
      Chain.of(Block.WEIERSTRASS, FIRST_MATRIX, SKEW, CONDITION_10, SECOND_MATRIX);
  private static final Chain GRIEWANK = Chain.of(Block.GRIEWANK, FIRST_MATRIX, CONDITION_100);
  private static final Chain RASTRIGIN =
      Chain.of(
          Block.RASTRIGIN,
          FIRST_MATRIX,
          OSCILLATE,
          SKEW_WEAKLY,
          SECOND_MATRIX,
          CONDITION_10,
          FIRST_MATRIX);
  private static final Chain STEP_RASTRIGIN =
      Chain.of(
          Block.RASTRIGIN,
          FIRST_MATRIX,
          ROUND,
          OSCILLATE,
          SKEW_WEAKLY,
          SECOND_MATRIX,
          CONDITION_10,
          FIRST_MATRIX);
  private static final Chain SCHWEFEL = Chain.of(Block.SCHWEFEL, FIRST_MATRIX, CONDITION_10);
  private static final Chain KATSUURA =
      Chain.of(Block.KATSUURA, FIRST_MATRIX, CONDITION_100, SECOND_MATRIX);
  private static final Chain LUNACEK =
      Chain.of(Block.LUNACEK, FIRST_MATRIX, CONDITION_100, SECOND_MATRIX);
  private static final Chain GRIEWANK_ROSENBROCK = Chain.of(Block.GRIEWANK_ROSENBROCK);
  private static final Chain SCHAFFER_F6 =
      Chain.of(Block.SCHAFFER_F6, FIRST_MATRIX, SKEW, SECOND_MATRIX);

  private static final Composition COMPOSITION_F21 =
      Composition.of(
          new Component(ROSENBROCK, 10, 1, 0),
          new Component(POWERS, 20, 1e-6, 100),
          new Component(BENT_CIGAR, 30, 1e-26, 200),
          new Component(DISCUS, 40, 1e-6, 300),
          new Component(SPHERE, 50, 0.1, 400));

  private static final Composition COMPOSITION_F22 =
      Composition.of(
          new Component(SCHWEFEL.unrotated(), 20, 1, 0),
          new Component(SCHWEFEL.unrotated(), 20, 1, 100),
          new Component(SCHWEFEL.unrotated(), 20, 1, 200));

  private static final Composition COMPOSITION_F23 =
      Composition.of(
          new Component(SCHWEFEL, 20, 1, 0),
          new Component(SCHWEFEL, 20, 1, 100),
          new Component(SCHWEFEL, 20, 1, 200));

  private static final Composition COMPOSITION_F24 =
      Composition.of(
          new Component(SCHWEFEL, 20, 0.25, 0),
          new Component(RASTRIGIN, 20, 1, 100),
          new Component(WEIERSTRASS, 20, 2.5, 200));

  private static final Composition COMPOSITION_F25 =
      Composition.of(
          new Component(SCHWEFEL, 10, 0.25, 0),
          new Component(RASTRIGIN, 30, 1, 100),
          new Component(WEIERSTRASS, 50, 2.5, 200));

  private static final Composition COMPOSITION_F26 =
      Composition.of(
          new Component(SCHWEFEL, 10, 0.25, 0),
          new Component(RASTRIGIN, 10, 1, 100),
          new Component(ELLIPTIC, 10, 1e-7, 200),
          new Component(WEIERSTRASS, 10, 2.5, 300),
          new Component(GRIEWANK, 10, 10, 400));

  private static final Composition COMPOSITION_F27 =
      Composition.of(
          new Component(GRIEWANK, 10, 100, 0),
          new Component(RASTRIGIN, 10, 10, 100),
          new Component(SCHWEFEL, 10, 2.5, 200),
          new Component(WEIERSTRASS, 20, 25, 300),
          new Component(SPHERE, 20, 0.1, 400));

  private static final Composition COMPOSITION_F28 =
      Composition.of(
          new Component(GRIEWANK_ROSENBROCK, 10, 2.5, 0),
          new Component(SCHAFFER_F7, 20, 2.5e-3, 100),
          new Component(SCHWEFEL, 30, 2.5, 200),
          new Component(SCHAFFER_F6, 40, 5e-4, 300),
          new Component(SPHERE, 50, 0.1, 400));

  private static final List<CecFunction> FUNCTIONS =
      List.of(
          function(1, UNIMODAL, "Sphere", SPHERE),
          function(2, UNIMODAL, "Rotated elliptic", ELLIPTIC),
          function(3, UNIMODAL, "Rotated bent cigar", BENT_CIGAR),
          function(4, UNIMODAL, "Rotated discus", DISCUS),
          function(5, UNIMODAL, "Different powers", POWERS.unrotated()),
          function(6, BASIC_MULTIMODAL, "Rotated Rosenbrock", ROSENBROCK),
          function(7, BASIC_MULTIMODAL, "Rotated Schaffer F7", SCHAFFER_F7),
          function(8, BASIC_MULTIMODAL, "Rotated Ackley", ACKLEY),
          function(9, BASIC_MULTIMODAL, "Rotated Weierstrass", WEIERSTRASS),
          function(10, BASIC_MULTIMODAL, "Rotated Griewank", GRIEWANK),
          function(11, BASIC_MULTIMODAL, "Rastrigin", RASTRIGIN.unrotated()),
          function(12, BASIC_MULTIMODAL, "Rotated Rastrigin", RASTRIGIN),
          function(13, BASIC_MULTIMODAL, "Non-continuous rotated Rastrigin", STEP_RASTRIGIN),
          function(14, BASIC_MULTIMODAL, "Schwefel", SCHWEFEL.unrotated()),
          function(15, BASIC_MULTIMODAL, "Rotated Schwefel", SCHWEFEL),
          function(16, BASIC_MULTIMODAL, "Rotated Katsuura", KATSUURA),
          function(17, BASIC_MULTIMODAL, "Lunacek bi-Rastrigin", LUNACEK.unrotated()),
          function(18, BASIC_MULTIMODAL, "Rotated Lunacek bi-Rastrigin", LUNACEK),
          function(19, BASIC_MULTIMODAL, "Griewank of Rosenbrock", GRIEWANK_ROSENBROCK),
          function(20, BASIC_MULTIMODAL, "Rotated expanded Schaffer F6", SCHAFFER_F6),
          function(21, COMPOSITION, "Composition function 1", COMPOSITION_F21),
          function(22, COMPOSITION, "Composition function 2", COMPOSITION_F22),
          function(23, COMPOSITION, "Composition function 3", COMPOSITION_F23),
          function(24, COMPOSITION, "Composition function 4", COMPOSITION_F24),
          function(25, COMPOSITION, "Composition function 5", COMPOSITION_F25),
          function(26, COMPOSITION, "Composition function 6", COMPOSITION_F26),
          function(27, COMPOSITION, "Composition function 7", COMPOSITION_F27),
          function(28, COMPOSITION, "Composition function 8", COMPOSITION_F28));

  private static final Citation REPORT =
      Citation.report(
          "Liang, J. J.; Qu, B. Y.; Suganthan, P. N.; Hernández-Díaz, A. G.",
          2013,
          "Problem definitions and evaluation criteria for the CEC 2013 special session on"
              + " real-parameter optimization",
          "Zhengzhou University and Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2013,
          new Competition.Archive("cec13-c-code.zip", "CEC2013"),
          Protocols.CEC2013,
          List.of(2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100),
          REPORT,
          "CEC2013 is computed as by the organisers' program, which departs from their report in"
              + " places.",
          FUNCTIONS);

  private Cec2013() {}

  /** The biases run from -1400 to 1400, and skip 0. */
  private static CecFunction function(int number, Group group, String name, Recipe recipe) {
    int bias = 100 * (number <= 14 ? number - 15 : number - 14);
    return CecFunction.of(number, group, name, recipe).withBias(bias).withFiles(DataFile.SHARED);
  }
}
