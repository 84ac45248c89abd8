package org.trialbook.formats.grid;

/** Counts something against a limit, and refuses the input as soon as it passes. */
public final class Quota {
  private final Limit limit;
  private final long most;
  private long spent;

  public Quota(Limit limit, long most) {
    this.limit = limit;
    this.most = most;
  }

  /** The limit's value. */
  public long most() {
    return most;
  }

  /**
   * Refuses an amount that would not fit, and counts nothing.
   *
   * @param subject what is too large then, such as "the row"
   */
  public void foresee(Place place, String subject, long amount) {
    if (amount < 0 || amount > most - spent) {
      throw limit.refusal(place, subject, most);
    }
  }

  public void spend(Place place, String subject, long amount) {
    foresee(place, subject, amount);
    spent += amount;
  }

  /** Starts counting anew. */
  public void reset() {
    spent = 0;
  }
}
