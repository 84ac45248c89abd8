package org.trialbook.store.db;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values for a statement, by name. A Java array is bound as an array, and an enum as its text. */
public final class Bindings {
  private final Map<String, @Nullable Object> values = new HashMap<>();

  public Bindings with(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  public Bindings with(Bindings more) {
    values.putAll(more.values);
    return this;
  }

  /** Fills the placeholders. A name that either side lacks is a mistake in the statement. */
  void bindTo(PreparedStatement statement, List<String> names) throws SQLException {
    if (!values.keySet().equals(Set.copyOf(names))) {
      throw new IllegalArgumentException(
          "The statement needs " + names + ", but was given " + values.keySet());
    }
    for (int index = 0; index < names.size(); index++) {
      statement.setObject(index + 1, toJdbc(values.get(names.get(index))));
    }
  }

  private static @Nullable Object toJdbc(@Nullable Object value) {
    if (value instanceof String text) {
      Sql.requireStorable(text);
    } else if (value instanceof String[] texts) {
      Arrays.stream(texts).filter(Objects::nonNull).forEach(Sql::requireStorable);
    } else if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (value instanceof Enum<?>) {
      return value.toString();
    }
    return value;
  }
}
