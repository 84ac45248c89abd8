package org.trialbook.store.db;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds a where clause of the filters that are set. Users' text goes in as bound values only. */
public final class Conditions {
  private final StringJoiner clause = new StringJoiner(" and ", " where ", " ").setEmptyValue(" ");
  private final Bindings bindings = new Bindings();

  /** Adds a condition with the one value that it names, unless that is null or blank. */
  public Conditions addIfSet(String condition, @Nullable Object value) {
    if (value != null && !value.toString().isBlank()) {
      clause.add("(" + condition + ")");
      bindings.with(NamedSql.parse(condition).names().get(0), value);
    }
    return this;
  }

  public String clause() {
    return clause.toString();
  }

  public Bindings bindings() {
    return bindings;
  }
}
