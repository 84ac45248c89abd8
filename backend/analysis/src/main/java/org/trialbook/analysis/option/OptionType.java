package org.trialbook.analysis.option;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.WholeNumbers;
import org.trialbook.core.Decimals;

/**
 * The values that an option can take, and their spelling.
 *
 * @param allowed completes the sentence "It must be ..."
 * @param parser gives nothing for text that spells no allowed value
 * @param choices every allowed value, if they are few; else empty
 * @param javaType for reading a value back from stored JSON
 */
public record OptionType<T>(
    Kind kind,
    String allowed,
    Function<String, Optional<T>> parser,
    Function<T, String> formatter,
    List<T> choices,
    JavaType javaType) {

  /** What a flag, a schema or a control must know of a type. */
  public enum Kind {
    TEXT,
    NUMBER,
    WHOLE,
    SWITCH,
    CHOICE,
    LIST
  }

  private static final int MOST_CHOICES = 20;
  private static final OptionType<String> TEXT = of(String.class, "text", Optional::of);

  /** Any text. */
  public static OptionType<String> text() {
    return TEXT;
  }

  /** A value with a syntax of its own, which its {@code toString} must give. */
  public static <T> OptionType<T> of(
      Class<T> type, String allowed, Function<String, Optional<T>> parser) {
    return new OptionType<>(Kind.TEXT, allowed, parser, String::valueOf, List.of(), javaType(type));
  }

  /** A finite number that passes the test. */
  public static OptionType<Double> number(String allowed, DoublePredicate test) {
    Function<String, Optional<Double>> parser =
        text -> {
          OptionalDouble number = Decimals.parse(text);
          return number.stream().filter(test).boxed().findFirst();
        };
    return new OptionType<>(
        Kind.NUMBER, allowed, parser, Decimals::exact, List.of(), javaType(Double.class));
  }

  /** A whole number in a range. */
  public static OptionType<Integer> whole(int least, int most) {
    Function<String, Optional<Integer>> parser =
        text -> {
          OptionalLong number = WholeNumbers.tryParse(text);
          return number.stream()
              .filter(value -> value >= least && value <= most)
              .mapToObj(Math::toIntExact)
              .findFirst();
        };
    String allowed = "a whole number from " + least + " to " + most;
    List<Integer> choices =
        most - least < MOST_CHOICES
            ? IntStream.rangeClosed(least, most).boxed().toList()
            : List.of();
    return new OptionType<>(
        Kind.WHOLE, allowed, parser, String::valueOf, choices, javaType(Integer.class));
  }

  /** True or false. Its flag takes no value. */
  public static OptionType<Boolean> onOrOff() {
    return among(Kind.SWITCH, Boolean.class, List.of(true, false));
  }

  /** One of an enum's constants, spelt as its {@code toString} gives it. */
  public static <E extends Enum<E>> OptionType<E> choice(Class<E> type) {
    return among(Kind.CHOICE, type, List.of(type.getEnumConstants()));
  }

  /** A list with a syntax of its own. {@link ListTypes} has the usual ones. */
  public static <T> OptionType<List<T>> list(
      Class<T> item,
      String allowed,
      Function<String, Optional<List<T>>> parser,
      Function<List<T>, String> formatter) {
    JavaType list = TypeFactory.defaultInstance().constructCollectionType(List.class, item);
    return new OptionType<>(Kind.LIST, allowed, parser, formatter, List.of(), list);
  }

  /** This type, for which a word such as "none" stands for one of the values. */
  public OptionType<T> or(String word, T value) {
    Function<String, Optional<T>> either =
        text -> text.equalsIgnoreCase(word) ? Optional.of(value) : parse(text);
    return new OptionType<>(
        Kind.TEXT, allowed + ", or " + word, either, formatter, choices, javaType);
  }

  /** This type, reading the text only after it has been tidied. */
  public OptionType<T> after(UnaryOperator<String> tidying) {
    return new OptionType<>(kind, allowed, parser.compose(tidying), formatter, choices, javaType);
  }

  public Optional<T> parse(String text) {
    return parser.apply(text);
  }

  public String format(T value) {
    return formatter.apply(value);
  }

  /** The choices as users write them. */
  public List<String> words() {
    return choices.stream().map(formatter).toList();
  }

  private static <T> OptionType<T> among(Kind kind, Class<T> type, List<T> choices) {
    List<String> words = choices.stream().map(String::valueOf).toList();
    String allowed =
        words.size() <= 2 ? String.join(" or ", words) : "one of " + String.join(", ", words);
    Function<String, Optional<T>> parser =
        text -> choices.stream().filter(choice -> Spelling.same(text, choice.toString())).findAny();
    return new OptionType<>(kind, allowed, parser, String::valueOf, choices, javaType(type));
  }

  private static JavaType javaType(Class<?> type) {
    return TypeFactory.defaultInstance().constructType(type);
  }
}
