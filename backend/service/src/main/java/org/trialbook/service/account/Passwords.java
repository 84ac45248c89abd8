package org.trialbook.service.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;

/** The rule for passwords, and their bcrypt hashes. */
public final class Passwords {
  public static final int FEWEST_CHARACTERS = 12;

  /** bcrypt ignores whatever comes after these. */
  private static final int MOST_BYTES = 72;

  private static final int COST = 11;

  /** Well-formed, at the same cost as any other, and the hash of no known password. */
  private static final String DECOY = "$2a$" + COST + "$" + ".".repeat(53);

  private Passwords() {}

  /** Bad input unless a new password was typed the same way twice. */
  public static void checkRepeated(String password, String repeated) {
    if (!password.equals(repeated)) {
      throw new BadInputException("The two passwords differ.");
    }
  }

  /** The hash to store; bad input if the password breaks the rule. */
  static String hash(String password) {
    String normal = normalise(password);
    if (normal.codePointCount(0, normal.length()) < FEWEST_CHARACTERS) {
      throw new BadInputException(
          "A password needs at least " + FEWEST_CHARACTERS + " characters.");
    }
    if (!fitsBcrypt(normal)) {
      throw new BadInputException(
          "A password can have at most " + MOST_BYTES + " bytes, and no control characters.");
    }
    return BcryptUtil.bcryptHash(normal, COST);
  }

  /** Takes as long without a hash as with one, so that it does not show which names exist. */
  static boolean matches(String password, @Nullable String hash) {
    String normal = normalise(password);
    return fitsBcrypt(normal)
        && BcryptUtil.matches(normal, Objects.requireNonNullElse(hash, DECOY))
        && hash != null;
  }

  private static boolean fitsBcrypt(String password) {
    return !password.isEmpty()
        && password.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
        && password.chars().noneMatch(Character::isISOControl);
  }

  /** Keyboards differ in how they compose accented letters. */
  private static String normalise(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFC);
  }
}
