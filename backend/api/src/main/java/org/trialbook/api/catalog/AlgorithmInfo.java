package org.trialbook.api.catalog;

import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;

/** An algorithm's declaration, as the API lists it. */
public record AlgorithmInfo(
    String name,
    String title,
    String version,
    String summary,
    List<String> citations,
    String reconstruction,
    List<ParameterInfo> parameters,
    List<String> series,
    int leastDimension) {

  /** A parameter's declaration. */
  public record ParameterInfo(String name, String defaultValue, String allowed, String help) {}

  public static AlgorithmInfo of(Algorithm algorithm) {
    return new AlgorithmInfo(
        algorithm.name(),
        algorithm.title(),
        algorithm.version(),
        algorithm.summary(),
        algorithm.citations().stream().map(Citation::longForm).toList(),
        algorithm.reconstruction(),
        algorithm.parameters().stream().map(AlgorithmInfo::describe).toList(),
        algorithm.series(),
        algorithm.leastDimension());
  }

  private static ParameterInfo describe(Parameter<?> parameter) {
    return new ParameterInfo(
        parameter.name(), parameter.defaultText(), parameter.type().allowed(), parameter.help());
  }
}
