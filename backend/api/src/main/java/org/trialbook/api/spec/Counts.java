package org.trialbook.api.spec;

import java.util.OptionalLong;
import org.trialbook.analysis.data.WholeNumbers;
import org.trialbook.core.BadInputException;

/** The whole numbers of a spec, each within its range. */
final class Counts {
  private Counts() {}

  /** The number that the text spells; bad input unless that is whole and in the range. */
  static long parse(String text, long least, long most) {
    OptionalLong number = WholeNumbers.tryParse(text);
    if (number.isEmpty() || number.getAsLong() < least || number.getAsLong() > most) {
      throw new BadInputException(
          "Expected a whole number from %s to %s, but found '%s'.".formatted(least, most, text));
    }
    return number.getAsLong();
  }
}
