package org.trialbook.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.programs.source.MatlabArgument;

/** The parameters of a program: its own, and those that Trialbook adds. */
public final class ProgramParameters {
  /** The fields of a spec's entry that say which program it is, and how it is started. */
  public static final List<String> SPEC_FIELDS =
      List.of("file", "command", "files", "arguments", "points", "timeout");

  static final Parameter<Sees> SEES =
      Parameter.choice(
          "sees", Sees.ERROR, "What an evaluation gives it: the error, or the objective value.");

  private static final List<String> OTHER_FIELDS = List.of("use", "label", "sweep", SEES.name());
  private static final Parameter<Integer> POPULATION =
      Parameter.integer(MatlabArgument.POPULATION.word(), 30, 1, "The population's size.");

  /** What an evaluation gives the program. */
  enum Sees {
    ERROR,
    VALUE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private ProgramParameters() {}

  static List<Parameter<?>> of(Manifest manifest) {
    List<Parameter<?>> parameters = new ArrayList<>();
    if (manifest.loads() && manifest.entry().arguments().contains(POPULATION.name())) {
      parameters.add(POPULATION);
    }
    manifest.parameters().forEach(declared -> parameters.add(declared.toParameter()));
    parameters.add(SEES);
    return parameters;
  }

  /** N, of a MATLAB function in the usual form. */
  static int population(Configuration configuration) {
    boolean takesIt = configuration.parameters().containsKey(POPULATION.name());
    return takesIt ? configuration.get(POPULATION) : POPULATION.defaultValue();
  }

  /** Whether a spec's entry uses this name for something else than a program's own parameter. */
  public static boolean isReserved(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return SPEC_FIELDS.contains(lowerCase) || OTHER_FIELDS.contains(lowerCase);
  }
}
