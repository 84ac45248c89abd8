package org.trialbook.service.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;

/** Adds plug-ins to a catalog. A name belongs to whatever had it first. */
final class PluginMerge {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");

  private PluginMerge() {}

  static PluginFolder.Contents of(Catalog builtIn, Collection<PluginFile> files) {
    Register<Algorithm> algorithms =
        new Register<>("algorithm", Algorithm::name, builtIn.algorithms());
    Register<Suite> suites = new Register<>("suite", Suite::name, builtIn.suites());
    List<PluginInfo> reports = new ArrayList<>();
    for (PluginFile file : files) {
      List<String> problems = new ArrayList<>();
      if (!file.problem().isEmpty()) {
        problems.add(file.problem());
      }
      List<String> algorithmNames = algorithms.add(file.algorithms(), file.name(), problems);
      List<String> suiteNames = suites.add(file.suites(), file.name(), problems);
      reports.add(new PluginInfo(file.name(), file.sha256(), algorithmNames, suiteNames, problems));
    }
    List<JarVersion> jars =
        files.stream().flatMap(file -> Stream.ofNullable(file.version())).toList();
    return new PluginFolder.Contents(new Catalog(algorithms.items, suites.items), reports, jars);
  }

  /** The algorithms or the suites so far, and where each name comes from. */
  private static final class Register<T> {
    private final String kind;
    private final Function<T, String> nameOf;
    private final List<T> items;
    private final Map<String, String> owners = new HashMap<>();

    Register(String kind, Function<T, String> nameOf, List<T> builtIn) {
      this.kind = kind;
      this.nameOf = nameOf;
      items = new ArrayList<>(builtIn);
      builtIn.forEach(item -> owners.put(nameOf.apply(item), "Trialbook"));
    }

    /** Gives the names of those that it took, and adds a problem for each of the others. */
    List<String> add(List<T> offered, String file, List<String> problems) {
      List<String> taken = new ArrayList<>();
      for (T item : offered) {
        String name = String.valueOf(nameOf.apply(item));
        Optional<String> objection = objection(name);
        if (objection.isPresent()) {
          problems.add(
              "The %s '%s' is left out, because %s.".formatted(kind, name, objection.get()));
        } else {
          owners.put(name, file);
          items.add(item);
          taken.add(name);
        }
      }
      return taken;
    }

    private Optional<String> objection(String name) {
      if (!NAME.matcher(name).matches()) {
        return Optional.of("a name is up to 64 lower-case letters, digits, '-', '_' and '.'");
      }
      return Optional.ofNullable(owners.get(name)).map(owner -> owner + " has one of that name");
    }
  }
}
