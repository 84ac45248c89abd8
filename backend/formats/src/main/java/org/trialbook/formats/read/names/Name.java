package org.trialbook.formats.read.names;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A heading, a label, or the name of a sheet, file or folder, with what its words say. */
public final class Name {
  private static final int MOST_REMEMBERED = 5_000;
  private static final int LONGEST_REMEMBERED = 100;
  private static final Map<String, Name> REMEMBERED = new ConcurrentHashMap<>();
  private static final Set<Meaning> NAMING =
      Set.of(Meaning.UNKNOWN, Meaning.ALGORITHM, Meaning.FUNCTION, Meaning.NUMBERED_FUNCTION);
  private static final Pattern LOOSE_ENDS =
      Pattern.compile("^[\\s_.,:;=#/±)\\]-]+|[\\s_.,:;=#/±(\\[-]+$");
  private static final Pattern EMPTY_BRACKETS = Pattern.compile("\\s?[(\\[][\\s,±]*[)\\]]");
  private static final Pattern DOUBLED_GAP = Pattern.compile("([\\s_-])[\\s_-]+");

  private final String text;
  private final List<Word> words;

  private Name(String text) {
    this.text = text;
    words = Words.of(text);
  }

  public static Name of(String text) {
    if (text.length() > LONGEST_REMEMBERED) {
      return new Name(text);
    }
    if (REMEMBERED.size() > MOST_REMEMBERED) {
      REMEMBERED.clear();
    }
    return REMEMBERED.computeIfAbsent(text, Name::new);
  }

  public String text() {
    return text;
  }

  public int wordCount() {
    return words.size();
  }

  public boolean has(Meaning meaning) {
    return find(meaning).isPresent();
  }

  /** What the first word of this meaning gives, such as "30" for the dimension in "DE_D30". */
  public Optional<String> find(Meaning meaning) {
    return words.stream().filter(word -> word.meaning() == meaning).map(Word::value).findFirst();
  }

  /** Whether a number that belongs to no other word starts here. */
  public boolean hasNumberAt(int offset) {
    return words.stream()
        .anyMatch(word -> word.start() == offset && word.meaning() == Meaning.NUMBER);
  }

  public Set<Meaning> meanings() {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    words.forEach(word -> meanings.add(word.meaning()));
    return meanings;
  }

  public boolean hasFunction() {
    return has(Meaning.NUMBERED_FUNCTION) || has(Meaning.FUNCTION);
  }

  /** Whether one of its words could be the name of an algorithm or a function. */
  public boolean namesSomething() {
    return words.stream().anyMatch(word -> NAMING.contains(word.meaning()));
  }

  /** Whether it only says what was measured, as "mean", "best error" and "CPU time" do. */
  public boolean isMeasureOnly() {
    boolean measures = statistic() != Statistic.NONE || quantity() != Quantity.UNSTATED;
    boolean numbered = has(Meaning.NUMBER) || meanings().stream().anyMatch(Meaning::isTag);
    return measures && !namesSomething() && !numbered;
  }

  /** In "best_mean" and "Mean (Std)" it is the mean. */
  public Statistic statistic() {
    if (has(Meaning.MEAN)) {
      return Statistic.MEAN;
    }
    if (has(Meaning.DEVIATION)) {
      return Statistic.DEVIATION;
    }
    if (has(Meaning.OTHER_STATISTIC)) {
      return Statistic.OTHER;
    }
    if (has(Meaning.WORST)) {
      return Statistic.WORST;
    }
    return has(Meaning.BEST) ? Statistic.BEST : Statistic.NONE;
  }

  public Quantity quantity() {
    if (has(Meaning.MEASURE) || has(Meaning.DESCRIPTOR)) {
      return Quantity.OTHER;
    }
    if (has(Meaning.ERROR)) {
      return Quantity.ERROR;
    }
    boolean statisticOfBest = has(Meaning.BEST) && statistic() != Statistic.BEST;
    return has(Meaning.VALUE) || statisticOfBest ? Quantity.VALUE : Quantity.UNSTATED;
  }

  /** How clearly the whole of it names a result, from 0 for the clearest. */
  public int resultRank() {
    String key = Vocabulary.key(text);
    return Math.min(Meaning.ERROR.rank(key), Meaning.VALUE.rank(key));
  }

  /** From the first word of a known function's name to its last, as "Schwefel_2_22". */
  public String functionName() {
    int start = -1;
    int end = -1;
    for (Word word : words) {
      boolean continues = start >= 0 && word.value().matches("\\d+");
      if (word.meaning() == Meaning.FUNCTION || (continues && !word.meaning().isTag())) {
        start = start < 0 ? word.start() : start;
        end = word.end();
      } else if (start >= 0) {
        break;
      }
    }
    return start < 0 ? "" : text.substring(start, end);
  }

  /**
   * The text that is left without some of its words.
   *
   * @param anywhere meanings whose words go wherever they stand
   * @param atEnds meanings whose words then go from the start and the end
   */
  public String without(Set<Meaning> anywhere, Set<Meaning> atEnds) {
    List<Word> kept = new ArrayList<>(words);
    kept.removeIf(word -> anywhere.contains(word.meaning()));
    while (!kept.isEmpty() && atEnds.contains(kept.get(0).meaning())) {
      kept.remove(0);
    }
    while (!kept.isEmpty() && atEnds.contains(kept.get(kept.size() - 1).meaning())) {
      kept.remove(kept.size() - 1);
    }
    if (kept.size() == words.size()) {
      return text;
    }
    StringBuilder rest = new StringBuilder(text);
    for (int index = words.size() - 1; index >= 0; index--) {
      if (!kept.contains(words.get(index))) {
        rest.delete(words.get(index).start(), words.get(index).end());
      }
    }
    return kept.isEmpty() ? "" : tidy(rest.toString());
  }

  /** A text without the separators and brackets that a removed word has left behind. */
  public static String tidy(String rest) {
    String closed = EMPTY_BRACKETS.matcher(rest).replaceAll("");
    String trimmed = LOOSE_ENDS.matcher(closed).replaceAll("");
    boolean bracketed = trimmed.matches("\\([^()]+\\)");
    String inner = bracketed ? trimmed.substring(1, trimmed.length() - 1) : trimmed;
    return DOUBLED_GAP.matcher(inner).replaceAll("$1");
  }
}
