package org.trialbook.service.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trialbook.api.Fields;
import org.trialbook.api.Machine;
import org.trialbook.api.Release;
import org.trialbook.api.account.Role;
import org.trialbook.api.catalog.Measured;
import org.trialbook.api.catalog.Question;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.access.Actor;
import org.trialbook.service.timing.WarmUp;
import org.trialbook.suites.complexity.Complexity;

/** Measures the CEC competitions' algorithm complexity on this machine. */
@ApplicationScoped
public class Complexities {
  private final Catalogs catalogs;
  private final WarmUp warmUp;

  Complexities(Catalogs catalogs, WarmUp warmUp) {
    this.warmUp = warmUp;
    this.catalogs = catalogs;
  }

  public Measured measure(String suiteName, Question question, Actor actor) {
    actor.require(Role.MEMBER);
    Suite suite = catalogs.current().suite(suiteName);
    Algorithm algorithm =
        catalogs.current().algorithm(Fields.required("algorithm", question.algorithm()));
    if (catalogs.current().programs().contains(algorithm)) {
      throw new BadInputException(
          "The complexity of "
              + algorithm.name()
              + " cannot be measured here, because its T0 would have to be timed in its own language.");
    }
    Configuration configuration =
        algorithm.configure(Objects.requireNonNullElse(question.parameters(), Map.of()));
    List<Integer> dimensions =
        Objects.requireNonNullElse(question.dimensions(), suite.protocol().dimensions());
    List<Complexity> measured =
        dimensions.stream()
            .distinct()
            .map(
                dimension ->
                    Complexity.measure(
                        suite,
                        algorithm,
                        configuration,
                        dimension,
                        run -> warmUp.prepare(catalogs.current(), run)))
            .toList();
    return new Measured(algorithm.title(), suite.title(), Release.JVM, Machine.NAME, measured);
  }
}
