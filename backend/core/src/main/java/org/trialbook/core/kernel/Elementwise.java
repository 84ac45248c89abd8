package org.trialbook.core.kernel;

import org.trialbook.core.problem.Batch;

/**
 * Functions of each of an array's first {@code length} numbers, with the same bits on every JDK and
 * CPU. The output may be the input. For a batch, pass {@link Batch#data()} and {@link
 * Batch#length()}. The one-number forms give the same bits as the array forms.
 *
 * <p>Sines and cosines are within 5e-16 of the true value for any argument. The exponential and the
 * logarithm are within 2 units in the last place.
 *
 * <p>Plain arithmetic needs no kernel: the JIT vectorises a simple loop in which every array is
 * read and written at the same index.
 */
public final class Elementwise {
  static final PlainElementwise LOOPS =
      Vectors.enabled() ? new VectorElementwise() : new PlainElementwise();

  private Elementwise() {}

  public static void sin(double[] in, double[] out, int length) {
    LOOPS.wave(Wave.SIN, in, out, 0, length);
  }

  public static double sin(double x) {
    return Wave.SIN.at(x);
  }

  public static void cos(double[] in, double[] out, int length) {
    LOOPS.wave(Wave.COS, in, out, 0, length);
  }

  public static double cos(double x) {
    return Wave.COS.at(x);
  }

  /** cos(2πx), without the rounding of that product. */
  public static void cosTwoPi(double[] in, double[] out, int length) {
    LOOPS.wave(Wave.COS_TWO_PI, in, out, 0, length);
  }

  public static void exp(double[] in, double[] out, int length) {
    LOOPS.exp(in, out, 0, length);
  }

  public static double exp(double x) {
    return PlainElementwise.exp(x);
  }

  public static void log(double[] in, double[] out, int length) {
    LOOPS.log(in, out, 0, length);
  }

  public static double log(double x) {
    return PlainElementwise.log(x);
  }

  /**
   * x^exponent as exp(exponent log x), for x at least 0 and an exponent other than 0. The relative
   * error is about 2e-16 times the size of the result's logarithm.
   */
  public static void pow(double[] in, double exponent, double[] out, int length) {
    log(in, out, length);
    for (int i = 0; i < length; i++) {
      out[i] *= exponent;
    }
    exp(out, out, length);
  }
}
