package org.trialbook.formats.read;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.Optional;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.option.Option;

/**
 * What a reader took for something that the files leave open.
 *
 * @param option the option that overrides it
 * @param value empty if it is left unknown, or differs from run to run
 * @param reason why this value, as a clause without a full stop
 */
public record Proposal(Option<?> option, String value, String reason) {
  /** Reads the form in which the API gives it. */
  @JsonCreator
  static Proposal of(
      @JsonProperty("option") String option,
      @JsonProperty("value") String value,
      @JsonProperty("reason") String reason) {
    return new Proposal(ReadOption.ALL.require(option), value, reason);
  }

  /** The fact that it leaves unknown, if that is the suite, the dimension or the budget. */
  public Optional<Gap> gap() {
    return Arrays.stream(Gap.values())
        .filter(gap -> value.isEmpty() && option.name().equals(gap.toString()))
        .findFirst();
  }

  /** The proposal as a sentence for the user. */
  public String describe() {
    String taken = value.isEmpty() ? "Left " + option + " unset" : "Took " + option + " = " + value;
    return taken + ": " + reason + ". The option " + option + " sets it.";
  }
}
