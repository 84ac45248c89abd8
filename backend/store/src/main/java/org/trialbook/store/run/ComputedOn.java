package org.trialbook.store.run;

/** The program and the machine that computed a run. What is not known is empty. */
public record ComputedOn(String release, String jvm, String host) {
  public static final ComputedOn UNKNOWN = new ComputedOn("", "", "");
}
