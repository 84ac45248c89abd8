package org.trialbook.programs.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What an argument of the field's usual MATLAB function is, with the names that authors give it.
 */
public enum MatlabArgument {
  POPULATION(
      "N",
      "n|np|ps|n?pop(ulation)?(size|num|no)?|(size|num)pop|swarm(size)?|(n|num|noof|numof)?"
          + "(search)?(agents?|particles?|universes|wolves|whales)(no|num|number|size)?|nop"),
  ITERATIONS(
      "MaxIter",
      "t|g|tmax|gmax|maxt|(max|m|n|num)?(it|itr|iter|iteration|gen|generation)s?(max|num|no)?"
          + "|maxtime|maxcycle"),
  EVALUATIONS(
      "MaxFE", "budget|(max)?n?(fe|fev|ffe|f?eval|evaluation)s?(max)?|maxfun(evals)?|maxnfes?"),
  LOWER("lb", "lb|l|low|lo|down|lower(b|bound|limit)?s?|(x|var|vr|pop)min|minx|xl"),
  UPPER("ub", "ub|u|up|hi|high|upper(b|bound|limit)?s?|(x|var|vr|pop)max|maxx|xu"),
  DIMENSION("dim", "d|nd|n?dim(ension)?s?(size)?|(n|num)var(iable)?s?|problemsize"),
  OBJECTIVE(
      "fobj",
      "f|fhd|f?obj(ective)?f?|f?(obj|objective|cost|fit|fitness)?(fn|fcn|fun|func|function)"
          + "|cost|fitness");

  private final String word;
  private final Pattern names;

  MatlabArgument(String word, String names) {
    this.word = word;
    this.names = Pattern.compile(names);
  }

  /** Its name in specs and messages. */
  public String word() {
    return word;
  }

  static Optional<MatlabArgument> named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("_", "");
    return Arrays.stream(values()).filter(role -> role.names.matcher(plain).matches()).findFirst();
  }
}
