package org.trialbook.api.catalog;

/** One value for each point. */
public record Values(double[] values) {}
