package org.trialbook.analysis.option;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;

/**
 * The one declaration of an option of comparing, exporting or reading. The parser, the command's
 * flag, the query parameter, the OpenAPI entry, the web control and the manual's row all come from
 * it. Each declaration is a constant, so options are equal only to themselves.
 */
public final class Option<T> {
  private final String name;
  private final OptionType<T> type;
  private final String help;
  private final String flag;
  private final String label;
  private final @Nullable T defaultValue;
  private final String whenUnset;
  private final String example;
  private final Map<T, String> titles;
  private final boolean prominent;

  private Option(Builder<T> builder) {
    name = builder.name;
    type = builder.type;
    help = builder.help;
    flag = builder.flag;
    label = builder.label;
    defaultValue = builder.defaultValue;
    whenUnset = builder.whenUnset;
    example = builder.example;
    titles = Map.copyOf(builder.titles);
    prominent = builder.prominent;
  }

  /**
   * Begins a declaration.
   *
   * @param name in queries and JSON, such as "key-columns"
   * @param help whole sentences of plain text, for the command's help, the page and the manual
   */
  public static <T> Builder<T> of(String name, OptionType<T> type, String help) {
    return new Builder<>(name, type, help);
  }

  @JsonValue
  public String name() {
    return name;
  }

  public OptionType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  /** Its name on the command line, without the dashes. */
  public String flag() {
    return flag;
  }

  /** The few words above its control. */
  public String label() {
    return label;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** The default as text, or a few words on what holds without a value; empty if nothing does. */
  public String whenUnset() {
    return whenUnset.isEmpty() ? defaultValue().map(type::format).orElse("") : whenUnset;
  }

  /** A valid value that shows the syntax; empty if none is needed. */
  public String example() {
    return example;
  }

  /** Whether a page shows its control without being asked for more. */
  public boolean isProminent() {
    return prominent;
  }

  /** What a control calls one of the type's choices. */
  public String title(T choice) {
    return titles.getOrDefault(choice, Spelling.title(type.format(choice)));
  }

  /**
   * Its help, followed by its allowed values, an example and its default, where those tell more.
   */
  public String describe() {
    StringJoiner sentences = new StringJoiner(" ").add(help);
    boolean isSwitch = type.kind() == OptionType.Kind.SWITCH;
    if (!isSwitch && !type.equals(OptionType.text())) {
      sentences.add("Give " + type.allowed() + ".");
    }
    if (!example.isEmpty()) {
      sentences.add("Example: " + example + ".");
    }
    if (!whenUnset().isEmpty() && !Boolean.FALSE.equals(defaultValue)) {
      sentences.add("Default: " + whenUnset() + ".");
    }
    return sentences.toString();
  }

  /** What a list of choices calls the item that leaves the option unset. */
  public String unsetTitle() {
    return whenUnset.isEmpty() ? "Not set" : Spelling.title(whenUnset);
  }

  /** The flag and the name, each with hyphens and in camel case. All are accepted everywhere. */
  public List<String> spellings() {
    return Stream.of(flag, name)
        .flatMap(word -> Stream.of(Spelling.hyphenated(word), Spelling.camelCase(word)))
        .distinct()
        .toList();
  }

  /** Whether this is one of its spellings, in any letter case and with any separators. */
  public boolean isCalled(String written) {
    return Spelling.same(written, name) || Spelling.same(written, flag);
  }

  /**
   * The value that the text spells; empty for blank text.
   *
   * @throws BadInputException if it spells none that is allowed
   */
  public Optional<T> parse(String text) {
    String plain = text.strip();
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(type.parse(plain).orElseThrow(() -> invalid(plain)));
  }

  /** The one spelling of a value. */
  public String format(T value) {
    return type.format(value);
  }

  /** The one spelling of the value that the text spells; empty for the default. */
  public String canonical(String text) {
    return parse(text).filter(value -> !value.equals(defaultValue)).map(type::format).orElse("");
  }

  @Override
  public String toString() {
    return name;
  }

  private BadInputException invalid(String text) {
    List<String> words = type.kind() == OptionType.Kind.CHOICE ? type.words() : List.of();
    String suggestion =
        Names.nearest(text, words).map(near -> " Did you mean '" + near + "'?").orElse("");
    return new BadInputException(
        name + " must be " + type.allowed() + ", but is '" + text + "'." + suggestion);
  }

  /** The parts of a declaration that most options can do without. */
  public static final class Builder<T> {
    private final String name;
    private final OptionType<T> type;
    private final String help;
    private final Map<T, String> titles = new HashMap<>();
    private String flag;
    private String label;
    private @Nullable T defaultValue;
    private String whenUnset = "";
    private String example = "";
    private boolean prominent;

    private Builder(String name, OptionType<T> type, String help) {
      this.name = name;
      this.type = type;
      this.help = help;
      flag = Spelling.hyphenated(name);
      label = Spelling.title(flag);
    }

    public Builder<T> byDefault(T value) {
      defaultValue = value;
      return this;
    }

    /** What holds without a value, such as "all", where no default says it. */
    public Builder<T> whenUnset(String words) {
      whenUnset = words;
      return this;
    }

    public Builder<T> example(String text) {
      example = text;
      return this;
    }

    /** Another flag than the name, for a command on which the name means something else. */
    public Builder<T> flag(String word) {
      flag = word;
      return this;
    }

    /** Another label than the name. */
    public Builder<T> label(String words) {
      label = words;
      return this;
    }

    /** Another title for a choice than its word. */
    public Builder<T> title(T choice, String words) {
      titles.put(choice, words);
      return this;
    }

    public Builder<T> prominent() {
      prominent = true;
      return this;
    }

    /** Ends the declaration, and adds the option to its set. */
    public Option<T> declareIn(OptionSet.Builder set) {
      Option<T> option = new Option<>(this);
      requireValid(example);
      requireValid(option.defaultValue().map(type::format).orElse(""));
      set.add(option);
      return option;
    }

    private void requireValid(String text) {
      if (!text.isEmpty() && type.parse(text).isEmpty()) {
        throw new IllegalArgumentException(name + " does not allow its own '" + text + "'");
      }
    }
  }
}
