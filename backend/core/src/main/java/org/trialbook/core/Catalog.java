package org.trialbook.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Suite;

/**
 * The algorithms and suites that one process knows, in the order of their registration.
 *
 * @param programs every version of the lab's own programs. The newest of each name is among the
 *     algorithms too
 */
public record Catalog(List<Algorithm> algorithms, List<Suite> suites, List<Algorithm> programs) {
  private static final Comparator<Algorithm> BY_NAME_AND_VERSION =
      Comparator.comparing(Algorithm::name).thenComparing(Algorithm::version);

  public Catalog {
    programs = programs.stream().sorted(BY_NAME_AND_VERSION).toList();
    algorithms = List.copyOf(algorithms);
    suites = List.copyOf(suites);
    requireDistinct("algorithm", algorithms.stream().map(Algorithm::name).toList());
    requireDistinct("suite", suites.stream().map(Suite::name).toList());
  }

  /** A catalog without programs. */
  public Catalog(List<Algorithm> algorithms, List<Suite> suites) {
    this(algorithms, suites, List.of());
  }

  /** Everything that the plug-ins offer. */
  public static Catalog of(List<? extends Plugin> plugins) {
    return new Catalog(
        plugins.stream().flatMap(plugin -> plugin.algorithms().stream()).toList(),
        plugins.stream().flatMap(plugin -> plugin.suites().stream()).toList());
  }

  public Optional<Algorithm> findAlgorithm(String name) {
    return Names.find(name, algorithms, Algorithm::name);
  }

  /**
   * The algorithm of this name; bad input if there is none. A program also goes by its title, and
   * one version of it by {@code name@version}.
   */
  public Algorithm algorithm(String name) {
    if (name.contains("@")) {
      return Names.find(name, programs, program -> program.name() + "@" + program.version())
          .orElseThrow(
              () -> new BadInputException("The program " + name + " is not installed here."));
    }
    return findAlgorithm(name)
        .or(() -> onlyProgramTitled(name))
        .orElseGet(() -> Names.require("algorithm", name, algorithms, Algorithm::name));
  }

  /** The algorithm that computes a configuration. Only a program is chosen by its version too. */
  public Algorithm algorithmOf(Configuration configuration) {
    return findProgram(configuration).orElseGet(() -> algorithm(configuration.algorithm()));
  }

  /** The version of a program that the configuration is of, if it is installed. */
  public Optional<Algorithm> findProgram(Configuration configuration) {
    return programs.stream()
        .filter(program -> program.name().equals(configuration.algorithm()))
        .filter(program -> program.version().equals(configuration.version()))
        .findFirst();
  }

  /** Whether the algorithm is one of the lab's own programs. */
  public boolean isProgram(Algorithm algorithm) {
    return programs.contains(algorithm);
  }

  /** This catalog with programs: the newest of each name, and all versions. */
  public Catalog withPrograms(Collection<Algorithm> newest, Collection<Algorithm> versions) {
    Stream<Algorithm> added = newest.stream().sorted(BY_NAME_AND_VERSION);
    return new Catalog(
        Stream.concat(algorithms.stream(), added).toList(), suites, List.copyOf(versions));
  }

  private Optional<Algorithm> onlyProgramTitled(String title) {
    List<Algorithm> found =
        algorithms.stream()
            .filter(each -> isProgram(each) && each.title().equalsIgnoreCase(title.strip()))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  public Optional<Suite> findSuite(String name) {
    return Names.find(name, suites, Suite::name);
  }

  /** The suite of this name; bad input if there is none. */
  public Suite suite(String name) {
    return Names.require("suite", name, suites, Suite::name);
  }

  private static void requireDistinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new BadInputException("The " + kind + " name '" + name + "' is registered twice.");
      }
    }
  }
}
