package org.trialbook.api.catalog;

import java.util.List;
import org.trialbook.suites.complexity.Complexity;

/** The times at each dimension, with the titles and the machine that a table of them names. */
public record Measured(
    String algorithm, String suite, String jvm, String machine, List<Complexity> dimensions) {}
