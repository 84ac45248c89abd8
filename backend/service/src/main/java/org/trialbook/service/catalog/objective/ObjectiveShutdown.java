package org.trialbook.service.catalog.objective;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.trialbook.programs.process.ProcessFamily;

/** Lets no objective's process outlive the server. */
@Singleton
class ObjectiveShutdown {
  /** The workers must have handed their runs back, or these would count as failed. */
  private static final int AFTER_THE_WORKERS = 10_000;

  void stop(@Observes @Priority(AFTER_THE_WORKERS) ShutdownEvent event) {
    ProcessFamily.killAll();
  }
}
