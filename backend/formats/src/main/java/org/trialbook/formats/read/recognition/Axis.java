package org.trialbook.formats.read.recognition;

import java.util.Map;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Source;

/**
 * A place with labels, which may give one fact.
 *
 * @param evidence the points for each fact that it can give
 * @param ifUnused the points if it gives none; {@link #REQUIRED} if it must give one
 */
record Axis(Source source, Map<Fact, Integer> evidence, int ifUnused) {
  /** Without its labels, different numbers could not be told apart. */
  static final int REQUIRED = Integer.MIN_VALUE;

  static Axis optional(Source source, Map<Fact, Integer> evidence) {
    return new Axis(source, evidence, 0);
  }

  static Axis of(Source source, Map<Fact, Integer> evidence, boolean required) {
    return new Axis(source, evidence, required ? REQUIRED : 0);
  }
}
