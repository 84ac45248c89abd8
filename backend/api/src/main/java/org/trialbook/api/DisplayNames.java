package org.trialbook.api;

import java.text.Normalizer;
import java.util.Locale;
import org.trialbook.core.BadInputException;

/** The rule for names that users give: of campaigns, columns, tags and reports. */
public final class DisplayNames {
  private static final int LONGEST = 200;

  private DisplayNames() {}

  /** The name without surrounding space; bad input if it is empty, too long or not one line. */
  public static String check(String kind, String text) {
    String name = text.strip();
    if (name.isEmpty()
        || name.length() > LONGEST
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          "A " + kind + " must be one line of 1 to " + LONGEST + " characters.");
    }
    if (name.equals(".") || name.equals("..")) {
      throw new BadInputException(
          "'" + name + "' cannot be a " + kind + ", because no link could hold it.");
    }
    return name;
  }

  /** The form under which a name is unique and is looked up, however its accents are composed. */
  public static String key(String name) {
    String plain = name.strip().replace("\0", "");
    return Normalizer.normalize(plain, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
