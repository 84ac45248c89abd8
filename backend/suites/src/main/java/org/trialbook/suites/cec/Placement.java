package org.trialbook.suites.cec;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Where the data puts a function, or one component of it.
 *
 * @param component counted from 0; it picks the block of each file
 */
record Placement(CecFunction function, SuiteData data, int dimension, int component) {
  Setting setting() {
    return function.setting();
  }

  Placement ofComponent(int index) {
    return new Placement(function, data, dimension, index);
  }

  /** CEC2013's program ignores the line ends of its file, so there one centre follows another. */
  double[] centre() {
    if (!setting().shift()) {
      return new double[dimension];
    }
    DataFile file = function.centres();
    int spacing = file.function() == DataFile.SHARED ? dimension : file.width();
    return data.numbers(file, component * spacing, dimension);
  }

  double[][] matrix() {
    if (!setting().rotation()) {
      return CommonOps_DDRM.identity(dimension).get2DData();
    }
    double[] numbers = data.block(function.file(DataFile.Kind.MATRICES, dimension), component);
    return IntStream.range(0, dimension)
        .mapToObj(row -> Arrays.copyOfRange(numbers, row * dimension, (row + 1) * dimension))
        .toArray(double[][]::new);
  }

  /** The matrix with its rows in the order of the permutation. */
  double[][] permutedMatrix() {
    double[][] matrix = matrix();
    double[] order = data.block(function.file(DataFile.Kind.PERMUTATIONS, dimension), component);
    return Arrays.stream(order).mapToObj(row -> matrix[(int) row - 1]).toArray(double[][]::new);
  }
}
