package org.trialbook.api.catalog;

import java.util.List;
import org.trialbook.algorithms.BuiltInAlgorithms;
import org.trialbook.core.Catalog;
import org.trialbook.suites.BuiltInSuites;

/** The algorithms and suites that every installation has. */
public final class BuiltIn {
  private BuiltIn() {}

  public static Catalog catalog() {
    return Catalog.of(List.of(new BuiltInAlgorithms(), new BuiltInSuites()));
  }
}
