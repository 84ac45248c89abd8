package org.trialbook.api.catalog;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What an installation did.
 *
 * @param changed false if the same numbers were installed already
 */
public record Installed(String suite, String version, List<Integer> dimensions, boolean changed) {
  public String describe() {
    String listed = dimensions.stream().map(String::valueOf).collect(Collectors.joining(", "));
    String state = changed ? "now installed" : "installed already";
    return "The data of %s is %s: version %s, D = %s.".formatted(suite, state, version, listed);
  }
}
