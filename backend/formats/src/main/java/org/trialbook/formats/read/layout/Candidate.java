package org.trialbook.formats.read.layout;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;

/**
 * One way to read a table, as it is offered to the user.
 *
 * @param parameters the options that choose it, by their names
 * @param description what it would read, without a full stop
 */
public record Candidate(Map<String, String> parameters, String description) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_:,.+/=-]+");

  /** The user's options with this reading chosen. */
  public ReadOptions applyTo(ReadOptions options) {
    return options.withParameters(parameters);
  }

  /** The options as they are typed in a shell. */
  public String flags() {
    return parameters.entrySet().stream()
        .map(entry -> flag(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String flag(String option, String value) {
    boolean plain = PLAIN_WORD.matcher(value).matches();
    String word = plain ? value : "'" + value.replace("'", "'\\''") + "'";
    return "--"
        + ReadOption.ALL.require(option).flag()
        + (value.startsWith("-") ? "=" : " ")
        + word;
  }
}
