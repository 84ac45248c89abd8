package org.trialbook.api.account;

import java.security.SecureRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Passwords for users who choose none. */
public final class RandomPasswords {
  private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";
  private static final int GROUPS = 4;
  private static final int GROUP_LENGTH = 5;
  private static final SecureRandom RANDOM = new SecureRandom();

  private RandomPasswords() {}

  /** A random password of 99 bits that can be read aloud. */
  public static String generate() {
    return Stream.generate(RandomPasswords::randomGroup)
        .limit(GROUPS)
        .collect(Collectors.joining("-"));
  }

  private static String randomGroup() {
    return RANDOM
        .ints(GROUP_LENGTH, 0, UNMISTAKABLE.length())
        .mapToObj(index -> String.valueOf(UNMISTAKABLE.charAt(index)))
        .collect(Collectors.joining());
  }
}
