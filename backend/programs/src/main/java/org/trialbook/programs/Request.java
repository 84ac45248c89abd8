package org.trialbook.programs;

import java.io.IOException;
import org.trialbook.core.Decimals;
import org.trialbook.programs.process.Pipes;
import org.trialbook.programs.process.ProgramFailure;

/** What a program can send, in the order of their numbers in docs/protocol.md, from 1. */
enum Request {
  START,
  EVALUATE,
  RECORD,
  NUMBER,
  TEXT,
  VERSION,
  FAILED,
  END;

  static final int PROTOCOL = 1;
  private static final Request[] ALL = values();

  static Request read(Pipes pipes) throws IOException {
    double number = pipes.readNumber();
    if (number != Math.rint(number) || number < 1 || number > ALL.length) {
      throw new ProgramFailure(
          "it sent %s where a request's number was due. Had its last request the right length?"
              .formatted(Decimals.exact(number)));
    }
    return ALL[(int) number - 1];
  }
}
