package org.trialbook.core.algorithm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.trialbook.core.Decimals;
import org.trialbook.core.Names;

/** The values that a parameter can take, and their spelling. */
public sealed interface ParameterType<T> {
  /** The value, or empty if the text spells none that is allowed. */
  Optional<T> parse(String text);

  /** Completes the sentence "It must be ...". */
  String allowed();

  default String format(T value) {
    return String.valueOf(value);
  }

  /** Every allowed value, where a form can offer them as a list; else empty. */
  default List<String> choices() {
    return List.of();
  }

  /** A whole number in a range. */
  record Whole(int least, int most) implements ParameterType<Integer> {
    @Override
    public Optional<Integer> parse(String text) {
      double value = Decimals.parse(text).orElse(Double.NaN);
      boolean valid = value == Math.rint(value) && value >= least && value <= most;
      return valid ? Optional.of((int) value) : Optional.empty();
    }

    @Override
    public String allowed() {
      boolean any = least == Integer.MIN_VALUE && most == Integer.MAX_VALUE;
      return any ? "a whole number" : "a whole number from " + least + " to " + most;
    }
  }

  /** A whole number, or "auto". */
  record Automatic(Whole range) implements ParameterType<OptionalInt> {
    @Override
    public Optional<OptionalInt> parse(String text) {
      return text.equalsIgnoreCase("auto")
          ? Optional.of(OptionalInt.empty())
          : range.parse(text).map(OptionalInt::of);
    }

    @Override
    public String allowed() {
      return "auto or " + range.allowed();
    }

    @Override
    public String format(OptionalInt value) {
      return value.isPresent() ? String.valueOf(value.getAsInt()) : "auto";
    }
  }

  /** A finite number in an interval. */
  record Real(double least, boolean leastAllowed, double most) implements ParameterType<Double> {
    @Override
    public Optional<Double> parse(String text) {
      double value = Decimals.parse(text).orElse(Double.NaN);
      boolean valid = (leastAllowed ? value >= least : value > least) && value <= most;
      // Adding 0 turns -0 into 0, so that both give one fingerprint.
      return valid ? Optional.of(value + 0.0) : Optional.empty();
    }

    @Override
    public String allowed() {
      if (Double.isInfinite(least) && Double.isInfinite(most)) {
        return "a number";
      }
      String end = Double.isInfinite(most) ? "∞)" : Decimals.exact(most) + "]";
      return "a number in " + (leastAllowed ? "[" : "(") + Decimals.exact(least) + ", " + end;
    }

    @Override
    public String format(Double value) {
      return Decimals.exact(value);
    }
  }

  /** On or off. */
  record Flag() implements ParameterType<Boolean> {
    @Override
    public Optional<Boolean> parse(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> Optional.of(true);
        case "false", "no", "off" -> Optional.of(false);
        default -> Optional.empty();
      };
    }

    @Override
    public String allowed() {
      return "true or false";
    }

    @Override
    public List<String> choices() {
      return List.of("false", "true");
    }
  }

  /** Any text. */
  record Text() implements ParameterType<String> {
    @Override
    public Optional<String> parse(String text) {
      return Optional.of(text);
    }

    @Override
    public String allowed() {
      return "any text";
    }
  }

  /** One of a few named values. */
  record Choice<E>(List<E> values) implements ParameterType<E> {
    @Override
    public Optional<E> parse(String text) {
      return Names.find(text, values, this::format);
    }

    @Override
    public String allowed() {
      return "one of " + String.join(", ", choices());
    }

    @Override
    public List<String> choices() {
      return values.stream().map(this::format).toList();
    }
  }

  /** A set of whole numbers, spelt "[1, 2, 3]". The brackets are optional. */
  record Subset(Whole range) implements ParameterType<Set<Integer>> {
    @Override
    public Optional<Set<Integer>> parse(String text) {
      Set<Integer> members = new TreeSet<>();
      for (String item : text.split("[\\s,\\[\\]{}]+")) {
        Optional<Integer> member = range.parse(item);
        if (member.isEmpty() && !item.isEmpty()) {
          return Optional.empty();
        }
        member.ifPresent(members::add);
      }
      return Optional.of(members);
    }

    @Override
    public String allowed() {
      return "a list of whole numbers from " + range.least() + " to " + range.most();
    }

    @Override
    public String format(Set<Integer> value) {
      return new TreeSet<>(value).toString();
    }
  }
}
