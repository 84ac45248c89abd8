package org.trialbook.service.catalog;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;

/** Names configurations outside a campaign, where they have no label. */
public record ConfigurationNames(Catalog catalog) {
  /** Such as "DE (NP=60, F=0.7)". */
  public String full(Configuration configuration) {
    String settings = settings(configuration);
    return title(configuration) + (settings.isEmpty() ? "" : " (" + settings + ")");
  }

  /** The algorithm's name in papers, or as it was logged. */
  public String title(Configuration configuration) {
    return declaration(configuration).map(Algorithm::title).orElse(configuration.algorithm());
  }

  /** Its name among all others. A program has its file's ending, since de.py is not de.cpp. */
  public String listed(Algorithm algorithm) {
    return catalog.isProgram(algorithm) ? algorithm.name() : algorithm.title();
  }

  /** The parameters that differ from today's defaults, and the version if it is not today's. */
  public String settings(Configuration configuration) {
    Map<String, String> shown = new TreeMap<>(configuration.parameters());
    declaration(configuration)
        .ifPresent(
            algorithm -> {
              algorithm
                  .parameters()
                  .forEach(known -> shown.remove(known.name(), known.defaultText()));
              if (!algorithm.version().equals(configuration.version())) {
                shown.put("version", configuration.version());
              }
            });
    return shown.entrySet().stream()
        .map(setting -> setting.getKey() + "=" + setting.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Empty for a logged or imported configuration, even if one of ours has the same name. */
  public Optional<Algorithm> declaration(Configuration configuration) {
    return configuration.version().isEmpty()
        ? Optional.empty()
        : catalog.findAlgorithm(configuration.algorithm());
  }
}
