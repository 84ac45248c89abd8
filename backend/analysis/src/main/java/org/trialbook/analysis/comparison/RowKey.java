package org.trialbook.analysis.comparison;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/**
 * What identifies a row, with its suite and function spelt as the catalogue spells them.
 *
 * @param known null if the catalogue lacks the suite
 */
record RowKey(String suite, String function, int dimension, @Nullable Suite known) {
  static final Comparator<RowKey> ORDER =
      Comparator.comparing(RowKey::suite, String.CASE_INSENSITIVE_ORDER)
          .thenComparingInt(RowKey::dimension)
          .thenComparing(RowKey::function, ProblemKey.FUNCTION_ORDER);

  static RowKey of(ProblemKey problem, Catalog catalog) {
    Optional<Suite> suite = catalog.findSuite(problem.suite());
    String function =
        suite
            .flatMap(known -> known.findFunction(problem.function()))
            .map(SuiteFunction::id)
            .orElseGet(() -> ProblemKey.plainFunction(problem.function()));
    String name = suite.map(Suite::name).orElse(problem.suite());
    return new RowKey(name, function, problem.dimension(), suite.orElse(null));
  }

  static RowKey of(PublishedTable.Entry entry, Catalog catalog) {
    return of(new ProblemKey(entry.suite(), entry.function(), 1, entry.dimension()), catalog);
  }

  Optional<SuiteFunction> declaration() {
    return known == null ? Optional.empty() : known.findFunction(function);
  }

  /** If not, the function alone says which problem it is, whatever instance a run states. */
  boolean poolsInstances() {
    return known == null || known.poolsInstances();
  }

  String suiteTitle() {
    return known == null ? suite : known.title();
  }

  String label() {
    return Row.label(suiteTitle(), function, dimension);
  }

  /** Whether a user who writes this means the function. */
  boolean answersTo(String text) {
    return function.equalsIgnoreCase(ProblemKey.plainFunction(text))
        || declaration().filter(declared -> declared.answersTo(text)).isPresent();
  }
}
