package org.trialbook.service.intake.logging;

import java.util.List;
import org.trialbook.core.Names;

/** What a client's numbers are. */
public enum Measure {
  /** Objective values. Where the optimum is known they are stored as errors. */
  VALUE,
  /** Objective values minus the optimum. */
  ERROR;

  static Measure parse(String text) {
    return Names.require("measure", text, List.of(values()), Names::of);
  }
}
