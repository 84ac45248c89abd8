package org.trialbook.api.catalog;

import java.util.List;
import org.trialbook.suites.complexity.Complexity;

/** The times at each dimension, with the titles and the JVM that a table of them names. */
public record Measured(String algorithm, String suite, String jvm, List<Complexity> dimensions) {}
