package org.trialbook.store.db;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a where clause of the filters that are set. Users' text goes in as bound values only. */
public final class Conditions {
  private final StringJoiner clause = new StringJoiner(" and ", " where ", " ").setEmptyValue(" ");
  private final List<Object> values = new ArrayList<>();

  /** Adds a condition that has no placeholder. */
  public Conditions add(String condition) {
    clause.add("(" + condition + ")");
    return this;
  }

  /** Adds the condition, with the value for each of its placeholders, unless that is unset. */
  public Conditions addIfSet(String condition, @Nullable Object value) {
    if (value != null && !value.toString().isBlank()) {
      add(condition);
      condition.chars().filter(character -> character == '?').forEach(unused -> values.add(value));
    }
    return this;
  }

  public String clause() {
    return clause.toString();
  }

  /** The values of the conditions, followed by these. */
  public Object[] values(Object... more) {
    return Stream.concat(values.stream(), Arrays.stream(more)).toArray();
  }
}
