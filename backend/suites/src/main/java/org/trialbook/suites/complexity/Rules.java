package org.trialbook.suites.complexity;

import java.util.List;
import java.util.Optional;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.problem.Suite;

/** The function and the arithmetic loop with which each competition measures complexity. */
enum Rules {
  CEC2005("3", 1_000_000, 5.55),
  CEC2013("14", 1_000_000, 0.55),
  CEC2014("18", 1_000_000, 0.55),
  CEC2017("18", 1_000_000, 0.55),
  CEC2020("1", 1_000_000, 0.55),
  CEC2021("1", 1_000_000, 0.55),
  CEC2022("1", 200_000, 0.55);

  final String function;
  private final int rounds;

  /** Volatile, so that the compiler cannot work out a round in advance. */
  private volatile double start;

  Rules(String function, int rounds, double start) {
    this.function = function;
    this.rounds = rounds;
    this.start = start;
  }

  static Rules of(Suite suite) {
    Optional<Rules> found = Names.find(suite.name(), List.of(values()), Rules::suite);
    if (found.isEmpty()) {
      String allowed = String.join(", ", Complexity.suites());
      throw new BadInputException(
          suite.name() + " defines no complexity measure. These do: " + allowed + ".");
    }
    return found.get();
  }

  String suite() {
    return Names.of(this);
  }

  /**
   * Runs the loop whose time is T0. The caller must keep the result, or the loop may be dropped.
   */
  double runArithmeticLoop() {
    double x = start;
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
      x = arithmetic(input(round, x));
      x /= this == CEC2005 || this == CEC2013 ? x : x + 2;
      sum += x;
    }
    return sum;
  }

  private double input(int round, double previous) {
    return switch (this) {
      case CEC2005 -> start;
      case CEC2013, CEC2014 -> start + round;
      case CEC2017, CEC2020, CEC2021, CEC2022 -> previous;
    };
  }

  /** It uses the platform's own log and exp, since only the time counts and never the bits. */
  private static double arithmetic(double x) {
    double same = (x + x) / 2;
    return Math.exp(Math.log(Math.sqrt(same * same)));
  }
}
