package org.trialbook.service.account;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import org.trialbook.api.DisplayNames;
import org.trialbook.service.access.Secrets;
import org.trialbook.service.access.TooManyAttemptsException;

/**
 * Slows down the guessing of passwords, for one name and from one address. An attempt counts as a
 * failure from its start, so that many at once gain nothing.
 */
@Singleton
class PasswordThrottle {
  private static final int FREE_FOR_NAME = 5;
  private static final int FREE_FOR_CLIENT = 30;

  private final Backoff names;
  private final Backoff clients;

  @Inject
  PasswordThrottle() {
    this(InstantSource.system());
  }

  PasswordThrottle(InstantSource clock) {
    names = new Backoff(FREE_FOR_NAME, clock);
    clients = new Backoff(FREE_FOR_CLIENT, clock);
  }

  /** Lets an attempt begin, or throws {@link TooManyAttemptsException}. */
  synchronized void begin(String name, String client) {
    long wait = Math.max(names.secondsToWait(keyOf(name)), clients.secondsToWait(client));
    if (wait > 0) {
      throw new TooManyAttemptsException(wait);
    }
    names.countFailure(keyOf(name));
    clients.countFailure(client);
  }

  synchronized void succeeded(String name, String client) {
    names.forget(keyOf(name));
    clients.takeBackFailure(client);
  }

  synchronized void pardon(String name) {
    names.forget(keyOf(name));
  }

  /** Short whatever was typed, which may well be a password in the wrong field. */
  private static String keyOf(String name) {
    return Secrets.hash(DisplayNames.key(name));
  }
}
