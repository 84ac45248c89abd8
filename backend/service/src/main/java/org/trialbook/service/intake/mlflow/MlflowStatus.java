package org.trialbook.service.intake.mlflow;

import java.util.List;
import org.trialbook.core.Names;

/** The status that an MLflow client gave its run. */
enum MlflowStatus {
  RUNNING,
  SCHEDULED,
  FINISHED,
  FAILED,
  KILLED;

  static MlflowStatus parse(String text) {
    return Names.require("status", text, List.of(values()), MlflowStatus::name);
  }

  boolean hasEnded() {
    return this != RUNNING && this != SCHEDULED;
  }

  /** The word of the database. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
