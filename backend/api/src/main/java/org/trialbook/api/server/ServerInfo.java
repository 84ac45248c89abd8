package org.trialbook.api.server;

/** The process that answers. */
public record ServerInfo(
    String release, long processId, int workerThreads, long uploadLimitBytes) {}
