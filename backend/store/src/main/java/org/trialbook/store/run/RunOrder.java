package org.trialbook.store.run;

import java.util.List;
import org.trialbook.core.Names;

/** An order of a list of runs. */
public record RunOrder(Key key, boolean descending) {
  public static final RunOrder NEWEST_FIRST = new RunOrder(Key.ID, true);

  /** What runs can be sorted by. */
  public enum Key {
    ID("run.id"),
    ALGORITHM("configuration.algorithm"),
    PROBLEM("(run.suite, length(run.function), run.function, run.instance)"),
    DIMENSION("run.dimension"),
    STATUS("run.status"),
    RESULT("run.result"),
    EVALUATIONS("run.evaluations"),
    CPU("run.cpu_seconds"),
    FINISHED("run.finished_at");

    private final String expression;

    Key(String expression) {
      this.expression = expression;
    }

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Reads "result", or "-result" for falling order. */
  public static RunOrder parse(String text) {
    boolean descending = text.startsWith("-");
    return new RunOrder(
        Names.require(
            "sort key", text.substring(descending ? 1 : 0), List.of(Key.values()), Key::toString),
        descending);
  }

  String clause() {
    String direction = descending ? " desc" : "";
    return " order by " + key.expression + direction + (key == Key.ID ? "" : " nulls last, run.id");
  }
}
