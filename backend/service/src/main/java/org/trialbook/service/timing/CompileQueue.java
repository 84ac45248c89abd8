package org.trialbook.service.timing;

import java.lang.management.ManagementFactory;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** Looks at what the JVM's just-in-time compiler is still working on. */
final class CompileQueue {
  /** With a longer queue, HotSpot holds further methods back, and they do not show in it. */
  private static final int LONGEST_WITHOUT_DELAY = 5;

  private static final List<String> PACKAGES_OF_RUNS =
      List.of(
          "org.trialbook.core.",
          "org.trialbook.algorithms.",
          "org.trialbook.suites.",
          "org.ejml.",
          "jdk.incubator.vector.");

  private CompileQueue() {}

  /** Whether code that runs use may be waiting. False on a JVM that does not show its queue. */
  static boolean holdsCodeOfRuns() {
    try {
      Object listing =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerQueue",
                  null,
                  null);
      return holdsCodeOfRuns(String.valueOf(listing));
    } catch (JMException notHotSpot) {
      return false;
    }
  }

  /** Reads the output of {@code jcmd Compiler.queue}, which has a line for each method. */
  static boolean holdsCodeOfRuns(String listing) {
    List<String> methods = listing.lines().filter(line -> line.contains("::")).toList();
    return methods.size() > LONGEST_WITHOUT_DELAY
        || methods.stream()
            .anyMatch(method -> PACKAGES_OF_RUNS.stream().anyMatch(method::contains));
  }
}
