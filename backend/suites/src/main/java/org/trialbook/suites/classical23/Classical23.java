package org.trialbook.suites.classical23;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.suites.common.DefinedSuite;
import org.trialbook.suites.common.Definition;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Formulas;
import org.trialbook.suites.common.Landscape;
import org.trialbook.suites.common.Placed;
import org.trialbook.suites.yao.Yao;

/**
 * The 23 classical functions: those of {@link Yao}, and the same paper's ten of fixed dimension.
 */
public final class Classical23 extends DefinedSuite {
  private static final double SUCCESS_ERROR = 1e-8;

  /** Rounding can put a value near a minimum up to 1e-13 below it. */
  private static final double ROUNDING = 1e-12;

  public Classical23() {
    super("classical23", "Classical", 1, definitions());
  }

  @Override
  public List<Citation> citations() {
    return List.of(Yao.PAPER);
  }

  @Override
  public String notes() {
    return "Results on the classical functions are errors. Papers usually print values, which differ"
        + " on F8 and F14 to F23. F6 is the step function; the widely copied MATLAB file leaves out"
        + " its rounding, as f6-no-floor does.";
  }

  private static List<Definition> definitions() {
    Yao yao = new Yao();
    List<Definition> definitions = new ArrayList<>();
    yao.functions().forEach(function -> definitions.add(yao.definition(function.id())));
    definitions.addAll(ofFixedDimension());
    definitions.add(stepWithoutFloor());
    return definitions;
  }

  private static List<Definition> ofFixedDimension() {
    Box braninsBox = new Box(new double[] {-5, 0}, new double[] {10, 15}, true);
    return List.of(
        define(
            14,
            "Shekel's foxholes",
            Box.cube(2, -65.536, 65.536),
            Wells::foxholes,
            0.9980038377944502),
        define(15, "Kowalik", Box.cube(4, -5, 5), SmallFormulas::kowalik, 3.0748598780560606e-4),
        define(16, "Six-hump camel", Box.cube(2, -5, 5), SmallFormulas.CAMEL, -1.0316284534898774),
        define(17, "Branin", braninsBox, SmallFormulas.BRANIN, 5 / (4 * Math.PI)),
        define(18, "Goldstein-Price", Box.cube(2, -2, 2), SmallFormulas.GOLDSTEIN_PRICE, 3),
        define(19, "Hartmann 3", Box.cube(3, 0, 1), Wells.HARTMANN_3, -3.8627821478207554),
        define(20, "Hartmann 6", Box.cube(6, 0, 1), Wells.HARTMANN_6, -3.321995171584242),
        define(21, "Shekel 5", Box.cube(4, 0, 10), Wells.shekel(5), -10.153199679058227),
        define(22, "Shekel 7", Box.cube(4, 0, 10), Wells.shekel(7), -10.40294056681866),
        define(23, "Shekel 10", Box.cube(4, 0, 10), Wells.shekel(10), -10.536409816692043));
  }

  private static Definition define(
      int number, String name, Box box, Formula value, double minimum) {
    Dimensions only = Dimensions.only(box.dimension());
    return new Definition(
        SuiteFunction.numbered(number, name, "Fixed-dimension multimodal", only, SUCCESS_ERROR),
        dimension -> new Landscape(Placed.plain(error(value, minimum), dimension), box, minimum));
  }

  /** These functions have no form in which the minimum cancels, so it is subtracted. */
  private static Formula error(Formula value, double minimum) {
    return (z, workspace, results) -> {
      value.evaluate(z, workspace, results);
      for (int n = 0; n < z.count(); n++) {
        double error = results[n] - minimum;
        results[n] = error < 0 && error > -ROUNDING ? 0 : error;
      }
    };
  }

  /** Σ (x_j + ½)², which is F6 in the MATLAB file that most published results come from. */
  private static Definition stepWithoutFloor() {
    return new Definition(
        new SuiteFunction(
            "f6-no-floor",
            "F6 without its rounding",
            "Unimodal",
            Dimensions.from(2),
            SUCCESS_ERROR,
            false,
            List.of()),
        dimension -> {
          double[] centre = new double[dimension];
          Arrays.fill(centre, -0.5);
          return new Landscape(
              Placed.shifted(Formulas.SPHERE, centre), Box.cube(dimension, -100, 100), 0);
        });
  }
}
