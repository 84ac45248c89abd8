package org.trialbook.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType.Kind;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;

/** A mixin that gives its command a flag for each option of a set. */
abstract class OptionFlags {
  private final OptionSet options;
  private final Map<String, String> given = new LinkedHashMap<>();

  OptionFlags(OptionSet options) {
    this.options = options;
  }

  /** The flag that the help and messages name. */
  static String flag(Option<?> option) {
    return "--" + option.flag();
  }

  /**
   * Lets a command and its subcommands take the options' other spellings too, without listing them.
   * A spelling that is already another flag of the command stays that flag.
   */
  static void acceptOtherSpellings(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (CommandSpec mixin : spec.mixins().values()) {
      if (mixin.userObject() instanceof OptionFlags flags) {
        flags.options.forEach(option -> flags.addOtherSpellings(option, spec));
      }
    }
    command.getSubcommands().values().forEach(OptionFlags::acceptOtherSpellings);
  }

  /** Picocli calls this while it builds the mixin. */
  @CommandLine.Spec
  final void addFlags(CommandSpec mixin) {
    options.forEach(option -> mixin.addOption(declare(option, option.flag()).build()));
  }

  /** The flags that were given, without their dashes, and their values as text. */
  final Map<String, String> parameters() {
    return new LinkedHashMap<>(given);
  }

  /** For a flag that is shorthand for a value of an option. */
  final <T> void set(Option<T> option, T value) {
    given.put(option.flag(), option.format(value));
  }

  private void addOtherSpellings(Option<?> option, CommandSpec command) {
    for (String spelling : option.spellings()) {
      if (command.findOption("--" + spelling) == null) {
        command.addOption(declare(option, spelling).hidden(true).build());
      }
    }
  }

  private OptionSpec.Builder declare(Option<?> option, String spelling) {
    Kind kind = option.type().kind();
    return OptionSpec.builder("--" + spelling)
        .type(kind == Kind.SWITCH ? boolean.class : String.class)
        .paramLabel(placeholder(kind))
        .description(option.describe().replace("%", "%%"))
        .hasInitialValue(false)
        .setter(new Recorder(spelling, given));
  }

  private static String placeholder(Kind kind) {
    return switch (kind) {
      case TEXT, SWITCH -> "VALUE";
      case NUMBER -> "X";
      case WHOLE -> "N";
      case CHOICE -> "WORD";
      case LIST -> "A,B";
    };
  }

  private record Recorder(String spelling, Map<String, String> given) implements ISetter {
    @Override
    public <T> @Nullable T set(T value) {
      given.put(spelling, String.valueOf(value));
      return null;
    }
  }
}
