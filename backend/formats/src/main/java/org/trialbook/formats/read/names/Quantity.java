package org.trialbook.formats.read.names;

/** What a heading says that its numbers measure. Of several results, the first here is read. */
public enum Quantity {
  ERROR,
  /** An objective value. */
  VALUE,
  UNSTATED,
  /** No result: a time, a rank, a setting or a property of the problem. */
  OTHER;

  public boolean namesResult() {
    return this == ERROR || this == VALUE;
  }
}
