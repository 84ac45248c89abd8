package org.trialbook.formats.container;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/** Refuses a part of a stream that would fill the memory of the parser that reads it. */
public final class GuardedStream extends ProxyInputStream {
  private final Quota length;
  private Place place;
  private String subject = "a part of it";
  private boolean guarding = true;

  public GuardedStream(InputStream bytes, Place place, FileLimits limits) {
    super(bytes);
    this.place = place;
    length = limits.lineQuota();
  }

  /** Starts counting anew, for a part such as "the row". */
  public void startPart(Place where, String what) {
    place = where;
    subject = what;
    guarding = true;
    length.reset();
  }

  /** Lets any amount pass until the next part, since it is not kept in memory. */
  public void endPart() {
    guarding = false;
  }

  @Override
  protected void afterRead(int count) {
    if (guarding) {
      length.spend(place, subject, Math.max(0, count));
    }
  }
}
