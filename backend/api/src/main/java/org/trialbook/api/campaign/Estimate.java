package org.trialbook.api.campaign;

/**
 * What submitting a spec would do. Time and storage are rough, and count only the missing runs.
 *
 * @param extendsExisting whether a campaign of this name exists and would be extended
 * @param existing the runs that the lab has finished already
 * @param workerThreads those alive now
 */
public record Estimate(
    String name,
    boolean extendsExisting,
    long runs,
    long existing,
    double cpuSeconds,
    int workerThreads,
    long bytes) {}
