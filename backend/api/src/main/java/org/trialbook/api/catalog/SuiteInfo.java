package org.trialbook.api.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/**
 * A suite, as the API lists it.
 *
 * @param unavailable what to do before it can run; null if it can
 */
public record SuiteInfo(
    String name,
    String title,
    String version,
    String notes,
    List<String> citations,
    @Nullable String unavailable,
    List<SuiteFunction> functions,
    ProtocolInfo protocol) {

  public static SuiteInfo of(Suite suite) {
    return new SuiteInfo(
        suite.name(),
        suite.title(),
        suite.version(),
        suite.notes(),
        suite.citations().stream().map(Citation::longForm).toList(),
        suite.unavailable().orElse(null),
        suite.functions(),
        ProtocolInfo.of(suite));
  }
}
