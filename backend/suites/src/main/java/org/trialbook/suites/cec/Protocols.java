package org.trialbook.suites.cec;

import java.util.List;
import java.util.stream.LongStream;
import org.trialbook.core.problem.Protocol;

/** The rules of the competitions. Checkpoints scale with the budget that a campaign really has. */
final class Protocols {
  static final Protocol CEC2013 =
      new Protocol(
          51, List.of(10, 30, 50), List.of(1), dimension -> 10_000L * dimension, Protocols::tenths);

  /** CEC2014 and CEC2017. */
  static final Protocol TEN_THOUSAND_PER_DIMENSION =
      new Protocol(
          51,
          List.of(10, 30, 50, 100),
          List.of(1),
          dimension -> 10_000L * dimension,
          Protocols::percentages);

  /** The challenge has no budget, so this one is our choice. */
  static final Protocol CEC2019 =
      new Protocol(
          50,
          List.of(10),
          List.of(1),
          dimension -> 10_000L * dimension,
          Protocol.Checkpoints.END_ONLY);

  static final Protocol CEC2020 =
      new Protocol(
          30,
          List.of(5, 10, 15, 20),
          List.of(1),
          Protocols::budgetOf2020,
          Protocols::powersOfDimension);

  static final Protocol CEC2021 =
      new Protocol(
          30,
          List.of(10, 20),
          Setting.INSTANCES,
          Protocols::budgetSince2021,
          Protocols::powersOfDimension);

  static final Protocol CEC2022 =
      new Protocol(
          30,
          List.of(10, 20),
          List.of(1),
          Protocols::budgetSince2021,
          Protocols::powersOfDimension);

  private Protocols() {}

  private static long budgetOf2020(int dimension) {
    return switch (dimension) {
      case 5 -> 50_000;
      case 10 -> 1_000_000;
      case 15 -> 3_000_000;
      default -> 10_000_000;
    };
  }

  private static long budgetSince2021(int dimension) {
    return dimension <= 10 ? 200_000 : 1_000_000;
  }

  private static long[] tenths(long budget, int dimension) {
    LongStream percentages = LongStream.of(1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100);
    return usable(percentages.map(percentage -> budget * percentage / 100));
  }

  private static long[] percentages(long budget, int dimension) {
    LongStream percentages = LongStream.of(1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100);
    return usable(percentages.map(percentage -> budget * percentage / 100));
  }

  /** floor(D^(k/5 − 3) · budget) for k from 0 to 15. Dividing keeps the whole powers exact. */
  private static long[] powersOfDimension(long budget, int dimension) {
    return usable(
        LongStream.rangeClosed(0, 15)
            .map(k -> (long) (budget / StrictMath.pow(dimension, (15 - k) / 5.0))));
  }

  private static long[] usable(LongStream checkpoints) {
    return checkpoints.filter(evaluations -> evaluations > 0).distinct().toArray();
  }
}
