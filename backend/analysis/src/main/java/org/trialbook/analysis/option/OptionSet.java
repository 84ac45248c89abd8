package org.trialbook.analysis.option;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;

/** The options that one command, route or page takes together. No two share a spelling. */
public final class OptionSet implements Iterable<Option<?>> {
  private final List<Option<?>> options;

  private OptionSet(List<Option<?>> options) {
    this.options = List.copyOf(options);
  }

  public static Builder builder() {
    return new Builder();
  }

  public static OptionSet of(Option<?>... options) {
    return of(List.of(options));
  }

  public static OptionSet of(Collection<? extends Option<?>> options) {
    Builder builder = new Builder();
    options.forEach(builder::add);
    return builder.build();
  }

  /** These options, followed by the others. */
  public OptionSet and(OptionSet others) {
    return of(Stream.concat(stream(), others.stream()).toList());
  }

  public OptionSet filter(Predicate<Option<?>> test) {
    return of(stream().filter(test).toList());
  }

  public boolean contains(Option<?> option) {
    return options.contains(option);
  }

  public List<String> names() {
    return stream().map(Option::name).toList();
  }

  /** The option that has this name in any spelling, if there is one. */
  public Optional<Option<?>> find(String written) {
    return stream().filter(option -> option.isCalled(written)).findAny();
  }

  /** As {@link #find}; bad input, naming the nearest option, if there is none. */
  public Option<?> require(String written) {
    return find(written)
        .orElseThrow(() -> new BadInputException(Names.unknown("option", written, names())));
  }

  /** Nothing chosen. */
  public OptionValues defaults() {
    return new OptionValues(this, Map.of());
  }

  /**
   * Reads values from text, by the options' names in any spelling. Blank text sets nothing.
   *
   * @throws BadInputException for an unknown name, a value that is not allowed, or two values for
   *     one option
   */
  public OptionValues parse(Map<String, String> parameters) {
    Map<Option<?>, Object> values = new HashMap<>();
    parameters.forEach(
        (written, text) -> {
          Option<?> option = require(written);
          option.parse(text).ifPresent(value -> putOnce(values, option, value));
        });
    return new OptionValues(this, values);
  }

  public Stream<Option<?>> stream() {
    return options.stream();
  }

  @Override
  public Iterator<Option<?>> iterator() {
    return options.iterator();
  }

  private static void putOnce(Map<Option<?>, Object> values, Option<?> option, Object value) {
    Object earlier = values.put(option, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new BadInputException(
          "The option " + option + " is given in two spellings, with different values.");
    }
  }

  /** Gathers options as they are declared, in the order in which they are shown. */
  public static final class Builder {
    private final List<Option<?>> options = new ArrayList<>();
    private boolean built;

    private Builder() {}

    public OptionSet build() {
      built = true;
      return new OptionSet(options);
    }

    void add(Option<?> option) {
      if (built) {
        throw new IllegalStateException(option + " is declared after its set was built");
      }
      for (Option<?> other : options) {
        if (option.spellings().stream().anyMatch(other::isCalled)) {
          throw new IllegalArgumentException(option + " and " + other + " share a spelling");
        }
      }
      options.add(option);
    }
  }
}
