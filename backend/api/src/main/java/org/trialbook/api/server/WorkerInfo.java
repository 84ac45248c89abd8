package org.trialbook.api.server;

import java.time.Instant;
import java.util.List;

/**
 * A process that computes runs.
 *
 * @param offers its algorithms and suites, as name@version
 * @param alive whether its last heartbeat is recent
 */
public record WorkerInfo(
    String name,
    String host,
    String release,
    int threads,
    int busyThreads,
    List<String> offers,
    Instant startedAt,
    Instant heartbeatAt,
    boolean alive) {}
