package org.trialbook.service.intake.files;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.trialbook.analysis.data.Gap;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;

/**
 * The suite, dimension and budget that an owner gives to imported results. Each goes to the results
 * that lack it. If none lacks it and all have the same, it replaces that, so a slip can be undone.
 */
final class Amendment {
  private final Map<Setting, Setting> changes = new HashMap<>();
  private final ReadOptions given;
  private final Catalog catalog;
  private final Set<Gap> replaced = EnumSet.noneOf(Gap.class);

  /** What a result was obtained on. */
  record Setting(ProblemKey problem, long budget) {
    Set<Gap> gaps() {
      return Gap.of(problem.suite(), problem.dimension(), budget);
    }
  }

  /** Bad input if the amendment is unclear, or would mix results that are apart now. */
  Amendment(String name, List<Setting> settings, ReadOptions given, Catalog catalog) {
    this.given = given;
    this.catalog = catalog;
    List<Setting> distinct = settings.stream().distinct().toList();
    if (given.find(ReadOption.SUITE).isPresent()) {
      decide(name, Gap.SUITE, distinct, setting -> setting.problem().suite());
    }
    if (given.find(ReadOption.DIMENSION).isPresent()) {
      decide(name, Gap.DIMENSION, distinct, setting -> setting.problem().dimension());
    }
    if (given.find(ReadOption.BUDGET).isPresent()) {
      decide(name, Gap.BUDGET, distinct, budgetRule(distinct));
    }
    distinct.forEach(setting -> changes.put(setting, amended(setting)));
    requireApart(name);
  }

  Setting of(Setting old) {
    return changes.getOrDefault(old, old);
  }

  /** What the results lack afterwards. */
  List<String> missing() {
    return changes.values().stream()
        .flatMap(setting -> setting.gaps().stream())
        .distinct()
        .sorted()
        .map(Gap::toString)
        .toList();
  }

  private void decide(String name, Gap fact, List<Setting> settings, Function<Setting, ?> value) {
    if (settings.stream().anyMatch(setting -> setting.gaps().contains(fact))) {
      return;
    }
    if (settings.stream().map(value).distinct().count() > 1) {
      throw new BadInputException(
          "The results of %s have a %s each, and not all the same, so one cannot replace them."
              .formatted(name, fact));
    }
    replaced.add(fact);
  }

  /** Budgets count as the same if they are equal, or equal for each dimension. */
  private static Function<Setting, ?> budgetRule(List<Setting> settings) {
    boolean equal = settings.stream().map(Setting::budget).distinct().count() == 1;
    return setting -> equal ? 0.0 : (double) setting.budget() / setting.problem().dimension();
  }

  private Setting amended(Setting old) {
    Set<Gap> open = old.gaps();
    open.addAll(replaced);
    ProblemKey problem = old.problem();
    String suite =
        given
            .find(ReadOption.SUITE)
            .filter(stated -> open.contains(Gap.SUITE))
            .map(stated -> Labels.suite(Place.of("The amendment"), stated))
            .orElse(problem.suite());
    int dimension =
        given
            .find(ReadOption.DIMENSION)
            .filter(stated -> open.contains(Gap.DIMENSION))
            .orElse(problem.dimension());
    String function =
        catalog
            .findSuite(suite)
            .flatMap(known -> known.findFunction(problem.function()))
            .map(SuiteFunction::id)
            .orElse(problem.function());
    return new Setting(
        new ProblemKey(suite, function, problem.instance(), dimension),
        open.contains(Gap.BUDGET) ? given.budget(dimension, old.budget()) : old.budget());
  }

  private void requireApart(String name) {
    Map<ProblemKey, ProblemKey> origins = new HashMap<>();
    changes.forEach(
        (old, amended) -> {
          ProblemKey other = origins.put(amended.problem(), old.problem());
          if (other != null && !other.equals(old.problem())) {
            throw new BadInputException(
                "That would pool two problems of %s as %s. Import them as two campaigns."
                    .formatted(name, ProblemKey.functionLabel(amended.problem().function())));
          }
        });
  }
}
