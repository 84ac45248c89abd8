package org.trialbook.programs;

import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;

/** A parameter as a program declares it: by its name, its kind and its default. */
public record DeclaredParameter(String name, Kind kind, String defaultValue) {
  /** The first three are in the order of their numbers in the protocol. */
  public enum Kind {
    WHOLE(new ParameterType.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE)),
    REAL(new ParameterType.Real(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY)),
    FLAG(new ParameterType.Flag()),
    TEXT(new ParameterType.Text());

    private final ParameterType<?> type;

    Kind(ParameterType<?> type) {
      this.type = type;
    }

    ParameterType<?> type() {
      return type;
    }
  }

  Parameter<?> toParameter() {
    return toParameter(kind.type());
  }

  private <T> Parameter<T> toParameter(ParameterType<T> type) {
    return new Parameter<>(name, "", type, type.parse(defaultValue).orElseThrow());
  }
}
