package org.trialbook.analysis.option;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that were chosen for a set of options. Choosing a default is as choosing nothing. */
public final class OptionValues {
  private final OptionSet options;
  private final Map<Option<?>, Object> chosen;

  /** The options with a default that did not exist when these values were stored. */
  private final Set<Option<?>> newer;

  OptionValues(OptionSet options, Map<Option<?>, Object> values) {
    this(options, values, Set.of());
  }

  private OptionValues(OptionSet options, Map<Option<?>, Object> values, Set<Option<?>> newer) {
    this.options = options;
    this.newer = newer;
    chosen = new HashMap<>(values);
    for (Option<?> option : options) {
      option.defaultValue().ifPresent(value -> chosen.remove(option, value));
    }
  }

  /**
   * Reads what {@link #toStored} gave. An option that is newer than the text has its default, but
   * is not written back, so that a frozen report keeps its bytes.
   */
  public static OptionValues fromStored(
      OptionSet options, JsonNode stored, DeserializationContext context) throws IOException {
    Map<Option<?>, Object> values = new HashMap<>();
    Set<Option<?>> newer = new HashSet<>();
    for (Option<?> option : options) {
      if (stored.hasNonNull(option.name())) {
        JsonNode value = stored.get(option.name());
        values.put(option, context.readTreeAsValue(value, option.type().javaType()));
      } else if (option.defaultValue().isPresent()) {
        newer.add(option);
      }
    }
    return new OptionValues(options, values, newer);
  }

  /** The chosen value, or else the default if the option has one. */
  public <T> Optional<T> find(Option<T> option) {
    return chosen(option).or(option::defaultValue);
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow(() -> new IllegalStateException(option + " has no default"));
  }

  /** A copy with one option changed, or unset by null. The value is checked as a user's text is. */
  public <T> OptionValues with(Option<T> option, @Nullable T value) {
    return withText(option, value == null ? "" : option.format(value));
  }

  /** A copy with one option read from text, or unset by blank text. */
  public OptionValues withText(Option<?> option, String text) {
    requireMember(option);
    Map<Option<?>, Object> changed = new HashMap<>(chosen);
    changed.remove(option);
    option.parse(text).ifPresent(value -> changed.put(option, value));
    return new OptionValues(options, changed);
  }

  /** The values of some of the options. */
  public OptionValues only(OptionSet some) {
    some.forEach(this::requireMember);
    Map<Option<?>, Object> kept = new HashMap<>(chosen);
    kept.keySet().removeIf(option -> !some.contains(option));
    return new OptionValues(some, kept);
  }

  /** The chosen value as text; empty if the option is left at its default. */
  public <T> String text(Option<T> option) {
    return chosen(option).map(option::format).orElse("");
  }

  /** What was chosen, as {@link OptionSet#parse} reads it. */
  public Map<String, String> toParameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    options.forEach(option -> parameters.put(option.name(), text(option)));
    parameters.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(parameters);
  }

  /** Every value by its option's name. Defaults are included, since they may change one day. */
  public Map<String, Object> toStored() {
    Map<String, Object> stored = new LinkedHashMap<>();
    for (Option<?> option : options.filter(other -> !newer.contains(other))) {
      find(option).ifPresent(value -> stored.put(option.name(), value));
    }
    return stored;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionValues values && chosen.equals(values.chosen);
  }

  @Override
  public int hashCode() {
    return chosen.hashCode();
  }

  @Override
  public String toString() {
    return toParameters().toString();
  }

  @SuppressWarnings("unchecked") // Each value was made by its own option's type.
  private <T> Optional<T> chosen(Option<T> option) {
    requireMember(option);
    return Optional.ofNullable((T) chosen.get(option));
  }

  private void requireMember(Option<?> option) {
    if (!options.contains(option)) {
      throw new IllegalArgumentException(option + " is not among " + options.names());
    }
  }
}
