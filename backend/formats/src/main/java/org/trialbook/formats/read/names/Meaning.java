package org.trialbook.formats.read.names;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a word in a heading, a label or a file's name says. The first that fits a word holds. */
public enum Meaning {
  /** "F5". */
  NUMBERED_FUNCTION("(?:f|fn|fun|func|function|funcion|fonction|funcao|problem|函数)(\\d{1,9})"),
  /** "D30" or "30D". */
  DIMENSION("(?:d|dim|dims|dimension)(\\d{1,4})|(\\d{1,4})(?:d|dim|dims|dimensions?|维)"),
  /** "Run 3". */
  RUN("(?:run|trial|rep|repetition|seed|fold|execution|ejecucion|execucao|corrida|r)(\\d{1,9})"),
  /** "FEs = 1000". */
  EVALUATIONS("(?:fes?|nfes?|evals?|evaluations?)(\\d{1,15})|(\\d{1,15})(?:fes|evals)"),
  /** "Iter12". */
  ITERATION("(?:it|iter|iteration|gen|generation|epoch|step|checkpoint)(\\d{1,9})"),
  SUITE("(cec(?:20)?\\d\\d|bbob)"),
  NUMBER("(\\d+)"),
  MEAN(null),
  DEVIATION(null),
  BEST(null),
  WORST(null),
  OTHER_STATISTIC(null),
  ERROR(null),
  VALUE(null),
  /** Something measured that is not the result, such as a time, a rank or a p-value. */
  MEASURE(null),
  /** A property of a problem, or a setting. */
  DESCRIPTOR("(x\\d{1,4})"),
  /** A word such as "results", which names nothing. */
  FILLER("(\\d+runs|(?:sheet|feuil|hoja|tabelle|planilha|table|лист)\\d+)"),
  /** A well-known function's name. */
  FUNCTION("((?:dtlz|zdt|wfg|uf|maf|lsmop|p|prob|inst|instance|dataset)\\d{1,2}|g[012]\\d)"),
  /** A well-known algorithm's name. */
  ALGORITHM(null),
  UNKNOWN(null);

  public static final Set<Meaning> STATISTICS =
      Set.of(MEAN, DEVIATION, BEST, WORST, OTHER_STATISTIC);

  private final String section = name().toLowerCase(Locale.ROOT);
  private final @Nullable Pattern pattern;

  Meaning(@Nullable String pattern) {
    this.pattern = pattern == null ? null : Pattern.compile(pattern);
  }

  /** Whether it is a word with a number, or a suite's name, which gives a fact by itself. */
  public boolean isTag() {
    return compareTo(SUITE) <= 0;
  }

  /** What a word of this meaning gives, such as "30" for "d30"; empty if it has another. */
  Optional<String> valueIn(String key) {
    if (Vocabulary.rank(section, key).isPresent()) {
      return Optional.of(key);
    }
    if (pattern == null) {
      return Optional.empty();
    }
    Matcher match = pattern.matcher(key);
    if (!match.matches()) {
      return Optional.empty();
    }
    return Optional.of(match.group(match.group(1) == null ? 2 : 1));
  }

  /** How early the word stands in this meaning's list; last if it is not there. */
  int rank(String key) {
    return Vocabulary.rank(section, key).orElse(Integer.MAX_VALUE);
  }
}
