package org.trialbook.service.catalog.objective;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Problem;

/** A problem whose values come from a process, which starts with the first batch. */
final class CommandProblem implements Problem {
  private final Box box;
  private final OptionalDouble optimum;
  private final Supplier<Conversation> starter;
  private @Nullable Conversation conversation;

  CommandProblem(Box box, @Nullable Double optimum, Supplier<Conversation> starter) {
    this.box = box;
    this.optimum = optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum);
    this.starter = starter;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public OptionalDouble optimum() {
    return optimum;
  }

  @Override
  public void evaluate(Batch points, double[] results) {
    if (conversation == null) {
      conversation = starter.get();
    }
    double[] values = conversation.ask(points);
    for (int lane = 0; lane < values.length; lane++) {
      results[lane] = values[lane] - optimum.orElse(0);
    }
  }

  @Override
  public void close() {
    if (conversation != null) {
      conversation.close();
    }
  }
}
