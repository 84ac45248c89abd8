package org.trialbook.api.server;

import org.jspecify.annotations.Nullable;

/**
 * The process that answers.
 *
 * @param pluginFolder its absolute path; null unless an admin asks
 */
public record ServerInfo(
    String release,
    long processId,
    int workerThreads,
    long uploadLimitBytes,
    @Nullable String pluginFolder) {}
