package org.trialbook.service.http.resource;

import java.lang.reflect.Method;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.formats.ExportOption;
import org.trialbook.formats.read.ReadOption;

/** The sets of options that a route can take in its query. */
enum QueryOptions {
  COMPARISON(ComparisonOption.ALL),
  EXPORT(ExportOption.ALL),
  READING(ReadOption.ALL),
  HISTORY(
      OptionSet.of(ComparisonOption.MAXIMIZE, ComparisonOption.ZERO, ComparisonOption.FUNCTIONS));

  private final OptionSet options;

  QueryOptions(OptionSet options) {
    this.options = options;
  }

  /** All that the route's {@link TakesOptions} names; none if it has no such annotation. */
  static OptionSet of(Method route) {
    OptionSet all = OptionSet.of();
    for (TakesOptions annotation : route.getAnnotationsByType(TakesOptions.class)) {
      for (QueryOptions taken : annotation.value()) {
        all = all.and(taken.options);
      }
    }
    return all;
  }
}
