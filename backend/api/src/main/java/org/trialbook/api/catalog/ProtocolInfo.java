package org.trialbook.api.catalog;

import java.util.List;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/**
 * Which problems a suite's protocol runs, and how often. {@link ProblemInfo} has their budgets.
 *
 * @param runs the repetitions on each instance
 * @param dimensions empty if each function has one dimension of its own
 */
public record ProtocolInfo(int runs, List<Integer> dimensions, List<Integer> instances) {
  static ProtocolInfo of(Suite suite) {
    Protocol protocol = suite.protocol();
    return new ProtocolInfo(protocol.runs(), protocol.dimensions(), protocol.instances());
  }

  /** The dimensions at which the protocol runs this function. There is at least one. */
  public static List<Integer> dimensionsOf(Suite suite, SuiteFunction function) {
    List<Integer> usual =
        suite.protocol().dimensions().stream()
            .filter(function.dimensions()::allows)
            .filter(dimension -> !suite.leavesOut(function, dimension))
            .toList();
    return usual.isEmpty() ? List.of(function.dimensions().least()) : usual;
  }
}
