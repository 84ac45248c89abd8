package org.trialbook.programs.source;

import static org.trialbook.programs.source.MatlabArgument.DIMENSION;
import static org.trialbook.programs.source.MatlabArgument.EVALUATIONS;
import static org.trialbook.programs.source.MatlabArgument.ITERATIONS;
import static org.trialbook.programs.source.MatlabArgument.LOWER;
import static org.trialbook.programs.source.MatlabArgument.OBJECTIVE;
import static org.trialbook.programs.source.MatlabArgument.POPULATION;
import static org.trialbook.programs.source.MatlabArgument.UPPER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;

/**
 * The first line of a MATLAB function.
 *
 * @param names its arguments, without {@code varargin}
 */
record MatlabSignature(String file, List<String> names) {
  private static final Pattern FUNCTION =
      Pattern.compile("\\A\\s*+function\\b(?:[^=(\\n]*+=)?[ \\t]*+\\w++[ \\t]*+\\(([^)]*+)\\)");
  private static final List<MatlabArgument> USUAL =
      List.of(POPULATION, ITERATIONS, LOWER, UPPER, DIMENSION, OBJECTIVE);

  static MatlabSignature of(String file, String source) {
    String code = MatlabCalls.withoutComments(source).replaceAll("(?d)\\.\\.\\..*+\\n", " ");
    Matcher function = FUNCTION.matcher(code);
    if (!function.find()) {
      throw new BadInputException(
          file
              + " must start with 'function optimize(problem)', or with a function such as"
              + " 'function [best, pos, curve] = ALG(N, MaxIter, lb, ub, dim, fobj)'.");
    }
    return new MatlabSignature(
        file,
        Arrays.stream(function.group(1).split(","))
            .map(String::strip)
            .filter(name -> !name.isEmpty() && !name.equals("varargin"))
            .toList());
  }

  /** The CEC competitions' code calls its objective {@code fhd}, and gives it points as columns. */
  boolean followsCecCode() {
    return names.contains("fhd");
  }

  /**
   * What each argument is; nothing for {@code optimize(problem)}.
   *
   * @param stated the spec's own answer, or nothing
   */
  List<String> roles(List<String> stated) {
    if (stated.isEmpty() && names.size() == 1) {
      return List.of();
    }
    List<MatlabArgument> roles = stated.isEmpty() ? fromNames() : read(stated);
    boolean complete = roles.containsAll(List.of(LOWER, UPPER, OBJECTIVE));
    if (!complete || Set.copyOf(roles).size() < roles.size()) {
      throw unclear();
    }
    return roles.stream().map(MatlabArgument::word).toList();
  }

  private List<MatlabArgument> read(List<String> stated) {
    if (stated.size() > names.size()) {
      throw new BadInputException(
          "%s takes %d arguments, but 'arguments' lists %d."
              .formatted(file, names.size(), stated.size()));
    }
    List<MatlabArgument> all = List.of(MatlabArgument.values());
    return stated.stream()
        .map(word -> Names.require("argument", word, all, MatlabArgument::word))
        .toList();
  }

  /** Unknown names are accepted where only one role is left, or all others stand as usual. */
  private List<MatlabArgument> fromNames() {
    List<Optional<MatlabArgument>> known = names.stream().map(MatlabArgument::named).toList();
    List<MatlabArgument> found = known.stream().flatMap(Optional::stream).toList();
    if (found.size() == names.size()) {
      return found;
    }
    List<MatlabArgument> left = new ArrayList<>(USUAL);
    left.removeAll(found);
    if (found.contains(EVALUATIONS)) {
      left.remove(ITERATIONS);
    }
    boolean sixArguments = names.size() == USUAL.size();
    if (sixArguments && found.size() == USUAL.size() - 1 && left.size() == 1) {
      return known.stream().map(role -> role.orElse(left.get(0))).toList();
    }
    if (sixArguments && found.containsAll(List.of(LOWER, UPPER)) && standAsUsual(known)) {
      return USUAL;
    }
    throw unclear();
  }

  private static boolean standAsUsual(List<Optional<MatlabArgument>> known) {
    return IntStream.range(0, USUAL.size())
        .allMatch(place -> known.get(place).orElse(USUAL.get(place)) == USUAL.get(place));
  }

  private BadInputException unclear() {
    return new BadInputException(
        "It is not clear what the arguments (%s) of %s are. List them in their order, such as"
                .formatted(String.join(", ", names), file)
            + " 'arguments: [N, MaxIter, lb, ub, dim, fobj]'. Each may stand once; MaxFE gives the"
            + " budget; lb, ub and fobj are needed.");
  }
}
