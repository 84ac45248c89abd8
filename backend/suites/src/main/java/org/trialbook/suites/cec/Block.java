package org.trialbook.suites.cec;

import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Formulas;
import org.trialbook.suites.common.ModernFormulas;
import org.trialbook.suites.common.Terms;

/**
 * The basic functions of the competitions. Each has its own half-width, to which it shrinks or
 * stretches the search range of ±100.
 */
enum Block {
  SPHERE(100),
  ELLIPTIC(100),
  BENT_CIGAR(100),
  DISCUS(100),
  DIFFERENT_POWERS(100),
  DIFFERENT_POWERS_2013(100),
  ZAKHAROV(100),
  ROSENBROCK(2.048),
  ACKLEY(100),
  WEIERSTRASS(0.5),
  GRIEWANK(600),
  RASTRIGIN(5.12),
  SCHWEFEL(1000),
  KATSUURA(5),
  HAPPY_CAT(5),
  HGBAT(5),
  GRIEWANK_ROSENBROCK(5),
  SCHAFFER_F6(100),
  SCHAFFER_F7(100),
  LEVY_2017(100),
  LEVY_2022(100),
  LUNACEK(10);

  /** The factor on a shifted point. */
  final double scale;

  Block(double halfWidth) {
    scale = halfWidth / 100;
  }

  /** This block as a part of a hybrid, with so many tenths of the coordinates. */
  Hybrid.Part tenths(int tenths) {
    return new Hybrid.Part(this, tenths);
  }

  /** The formula for as many coordinates as this centre has. Only Lunacek's reads their values. */
  Formula formula(double[] centre) {
    int dimension = centre.length;
    return switch (this) {
      case SPHERE -> Formulas.SPHERE;
      case ELLIPTIC -> Formulas.elliptic(dimension);
      case BENT_CIGAR -> Formulas.bentCigar(dimension);
      case DISCUS -> Formulas.discus(dimension);
      case DIFFERENT_POWERS -> ModernFormulas.sumOfPowers(Terms.positions(dimension));
      case DIFFERENT_POWERS_2013 -> CecFormulas.rootOfPowers(dimension);
      case ZAKHAROV -> CecFormulas.zakharov(Terms.positions(dimension));
      case ROSENBROCK -> Formulas.ROSENBROCK.plusOne();
      case ACKLEY -> Formulas.ACKLEY;
      case WEIERSTRASS -> Formulas.WEIERSTRASS;
      case GRIEWANK -> Formulas.griewank(dimension);
      case RASTRIGIN -> Formulas.RASTRIGIN;
      case SCHWEFEL -> CecFormulas::schwefel;
      case KATSUURA -> ModernFormulas.katsuura(dimension);
      case HAPPY_CAT -> CecFormulas::happyCat;
      case HGBAT -> CecFormulas::hgBat;
      case GRIEWANK_ROSENBROCK -> Formulas.GRIEWANK_OF_ROSENBROCK.plusOne();
      case SCHAFFER_F6 -> Formulas.EXPANDED_SCHAFFER;
      case SCHAFFER_F7 -> ModernFormulas.SCHAFFER_F7;
      case LEVY_2017 -> CecFormulas.levy(1);
      case LEVY_2022 -> CecFormulas.levy(0);
      case LUNACEK -> ModernFormulas.lunacek(centre, null);
    };
  }
}
