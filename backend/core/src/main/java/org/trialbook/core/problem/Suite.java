package org.trialbook.core.problem;

import java.util.List;
import java.util.Optional;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Citation;

/** A named set of benchmark functions. One object serves all threads. */
public interface Suite {
  /** The name in specs, in lower case, such as "cec2005". */
  String name();

  /** The name in tables and prose, such as "CEC2005". */
  String title();

  /** Part of each run's fingerprint. It changes whenever any value's bits do. */
  String version();

  /** The functions, in the order of listings. They never change. */
  List<SuiteFunction> functions();

  /**
   * A fresh problem for one run, which the caller closes.
   *
   * @param key has passed {@link #problem}
   * @param noise the only source of randomness that the problem may use
   */
  Problem create(ProblemKey key, Noise noise);

  /** What a spec gets where it is silent; by default 25 runs of 10,000 D evaluations at D = 30. */
  default Protocol protocol() {
    return Protocol.usual(30);
  }

  /** What a comparison cites for the suite. */
  default List<Citation> citations() {
    return List.of();
  }

  /** What a reader of the results must know, such as the numbering used; empty if nothing. */
  default String notes() {
    return "";
  }

  /** The highest instance number. Instances start at 1. */
  default int lastInstance() {
    return 1;
  }

  /**
   * False if the instances are different problems, whose results no table may pool. {@link
   * #problem} then gives each instance's key a function of its own.
   */
  default boolean poolsInstances() {
    return true;
  }

  /** Whether a spec gets this problem only if it names both the function and the dimension. */
  default boolean leavesOut(SuiteFunction function, int dimension) {
    return false;
  }

  /** False if values come from outside, so that runs are neither reused nor replayed. */
  default boolean reproducible() {
    return true;
  }

  /** What the user must do before the suite can run, such as installing its data. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** The function that has this id or alias, if there is one. */
  default Optional<SuiteFunction> findFunction(String text) {
    return functions().stream().filter(function -> function.answersTo(text)).findFirst();
  }

  /** The function that the user means; bad input if there is none. */
  default SuiteFunction function(String text) {
    Optional<SuiteFunction> found = findFunction(text);
    if (found.isEmpty()) {
      List<String> ids = functions().stream().map(SuiteFunction::id).toList();
      throw new BadInputException(
          name() + " has no function '" + text + "'. Allowed: " + String.join(", ", ids) + ".");
    }
    return found.get();
  }

  /** The key of a problem that exists; bad input if it does not. */
  default ProblemKey problem(String functionText, int instance, int dimension) {
    SuiteFunction function = function(functionText);
    if (!function.dimensions().allows(dimension)) {
      throw new BadInputException(
          name()
              + " "
              + ProblemKey.functionLabel(function.id())
              + " has no dimension "
              + dimension
              + ". Allowed: "
              + function.dimensions().describe()
              + ".");
    }
    if (instance < 1 || instance > lastInstance()) {
      String allowed = lastInstance() == 1 ? "1" : "1 to " + lastInstance();
      throw new BadInputException(
          name() + " has no instance " + instance + ". Allowed: " + allowed + ".");
    }
    return new ProblemKey(name(), function.id(), instance, dimension);
  }
}
