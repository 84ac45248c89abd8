package org.trialbook.service.scheduling;

import java.util.UUID;
import org.trialbook.api.Release;
import org.trialbook.store.run.ComputedOn;

/**
 * Names a worker process.
 *
 * @param name unique even among containers, which share host names and process ids
 */
record WorkerIdentity(String name, String host) {
  private static final int LONGEST_HOST = 30;

  static WorkerIdentity ofThisProcess() {
    String host = Release.host();
    String unique =
        ProcessHandle.current().pid() + "-" + UUID.randomUUID().toString().substring(0, 4);
    return new WorkerIdentity(
        host.substring(0, Math.min(host.length(), LONGEST_HOST)) + ":" + unique, host);
  }

  ComputedOn machine() {
    return new ComputedOn(Release.NAME, Release.JVM, host);
  }
}
