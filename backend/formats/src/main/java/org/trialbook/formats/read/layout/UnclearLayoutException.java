package org.trialbook.formats.read.layout;

import java.util.List;
import org.trialbook.core.BadInputException;

/** A table can be read in several ways, or in none that is plausible. The user must choose. */
public final class UnclearLayoutException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final transient List<Candidate> candidates;

  public UnclearLayoutException(String cause, List<Candidate> candidates) {
    super(cause + listed(candidates));
    this.candidates = List.copyOf(candidates);
  }

  /** The readings to choose from, the likeliest first. There may be none. */
  public List<Candidate> candidates() {
    return candidates;
  }

  private static String listed(List<Candidate> candidates) {
    StringBuilder lines = new StringBuilder();
    for (Candidate candidate : candidates) {
      lines.append("\n  ").append(candidate.flags());
      lines.append("\n      reads ").append(candidate.description());
    }
    return lines.toString();
  }
}
