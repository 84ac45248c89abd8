package org.trialbook.programs;

/**
 * How a conversation with a program ended.
 *
 * @param problem what went wrong, as a clause such as "it exited with status 1"; else empty
 */
record Ending(Kind kind, String problem, double cpuSeconds, RunReport report) {
  private static final int QUOTED_CHARACTERS = 2_000;

  /** How far the program came. */
  enum Kind {
    /** It never asked for a run. */
    NOT_STARTED,
    /** It said that its run was over, with or without an error of its own. */
    ENDED,
    /** It died, hung or broke the protocol in the run. */
    BROKEN_OFF
  }

  /** The message for a run that failed: what happened, and the last output. */
  String explain(String what) {
    String sentence = what.matches("(?s).*([.?!]|\n.*)") ? what : what + ".";
    String output = report.output().strip();
    if (output.length() > QUOTED_CHARACTERS) {
      output = "..." + output.substring(output.length() - QUOTED_CHARACTERS);
    }
    return output.isEmpty() ? sentence : sentence + "\nIts last output:\n" + output;
  }
}
