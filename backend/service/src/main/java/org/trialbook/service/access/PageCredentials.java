package org.trialbook.service.access;

import java.util.Optional;
import org.trialbook.service.account.Actors;

/** The web app's part in {@link Actors}: a page outlives the request that opened it. */
public interface PageCredentials {
  /** Those that the page was opened with, if this thread works for a page. */
  Optional<Credentials> ofCurrentPage();
}
