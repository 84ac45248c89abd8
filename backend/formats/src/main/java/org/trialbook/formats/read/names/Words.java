package org.trialbook.formats.read.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a name into its words. "Run 1" and "std dev" are one word each, and "meanerror" is two. */
final class Words {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_COMPOUND = 24;
  private static final int MOST_JOINED = 3;
  private static final Pattern PIECE = Pattern.compile("[\\p{L}\\p{N}]++(?:(?<=\\d)\\.\\d++)*+");
  private static final Pattern DECIMAL = Pattern.compile("\\d\\.\\d");
  private static final Pattern ALGORITHM_FAMILY =
      Pattern.compile("\\p{Alpha}{0,8}(DE|PSO|SHADE|GWO|WOA|ABC|CMAES)\\d{0,4}");
  private static final Pattern STATISTIC_EDGE =
      Pattern.compile(
          "(?<=^(Mean|mean|Avg|avg|Std|std))(?=\\p{Lu})|(?<=.)(?=(Mean|Avg|Std|Time|Error|Fitness|Rank)$)");

  private final String text;
  private final List<MatchResult> pieces;

  private Words(String text) {
    this.text = text;
    pieces = PIECE.matcher(text).results().toList();
  }

  static List<Word> of(String text) {
    if (text.length() > LONGEST_NAME) {
      return List.of(new Word(0, text.length(), Meaning.UNKNOWN, ""));
    }
    return new Words(text).all();
  }

  private List<Word> all() {
    List<Word> words = new ArrayList<>();
    int covered = 0;
    for (int index = 0; index < pieces.size(); index++) {
      MatchResult piece = pieces.get(index);
      if (piece.start() >= covered) {
        words.addAll(joined(index).map(List::of).orElseGet(() -> within(piece)));
        covered = words.get(words.size() - 1).end();
      }
    }
    if (words.size() == 2 && words.stream().anyMatch(Words::isStatistic)) {
      words.replaceAll(this::asObjective);
    }
    return words;
  }

  private static boolean isStatistic(Word word) {
    return Meaning.STATISTICS.contains(word.meaning());
  }

  /** The small letter in "f_mean" stands for the objective value. */
  private Word asObjective(Word word) {
    boolean isLetter = text.substring(word.start(), word.end()).matches("[fy]");
    return isLetter ? new Word(word.start(), word.end(), Meaning.VALUE, word.value()) : word;
  }

  /** The longest known word that starts with this piece and takes in the next. */
  private Optional<Word> joined(int first) {
    for (int last = Math.min(pieces.size(), first + MOST_JOINED) - 1; last > first; last--) {
      Optional<Word> word = known(pieces.get(first).start(), pieces.get(last).end());
      if (word.isPresent() && mayJoin(first, last, word.get())) {
        return word;
      }
    }
    return Optional.empty();
  }

  /** Two numbers never join, and in "5_D_30" the letter belongs to the second. */
  private boolean mayJoin(int first, int last, Word word) {
    if (word.meaning() == Meaning.NUMBER || word.meaning() == Meaning.DESCRIPTOR) {
      return !hasDigit(first) && !hasDigit(last);
    }
    boolean twoNumbers = hasDigit(last) && (hasDigit(first) || hasDigit(last - 1));
    boolean numberFollows =
        last + 1 < pieces.size() && pieces.get(last + 1).group().matches("\\d+");
    return !twoNumbers && !(hasDigit(first) && numberFollows);
  }

  private boolean hasDigit(int index) {
    return pieces.get(index).group().chars().anyMatch(Character::isDigit);
  }

  private List<Word> within(MatchResult piece) {
    int start = piece.start();
    int end = piece.end();
    if (known(start, end).isPresent() || ALGORITHM_FAMILY.matcher(piece.group()).matches()) {
      return splitAtStatistic(piece).orElseGet(() -> List.of(whole(start, end)));
    }
    return compound(start, end, MOST_JOINED)
        .filter(Words::isConvincing)
        .or(() -> splitAtStatistic(piece))
        .orElseGet(() -> List.of(whole(start, end)));
  }

  /** "MeanJADE" and "HeronStd". */
  private Optional<List<Word>> splitAtStatistic(MatchResult piece) {
    Matcher edge = STATISTIC_EDGE.matcher(piece.group());
    if (known(piece.start(), piece.end()).isPresent() || !edge.find()) {
      return Optional.empty();
    }
    int cut = piece.start() + edge.start();
    return Optional.of(List.of(whole(piece.start(), cut), whole(cut, piece.end())));
  }

  private Word whole(int start, int end) {
    String word = text.substring(start, end);
    Meaning guess = ALGORITHM_FAMILY.matcher(word).matches() ? Meaning.ALGORITHM : Meaning.UNKNOWN;
    return known(start, end).orElse(new Word(start, end, guess, Vocabulary.key(word)));
  }

  /** The stretch as so many known words or fewer, written without a gap. */
  private Optional<List<Word>> compound(int start, int end, int most) {
    Optional<List<Word>> words = known(start, end).filter(Words::mayCompound).map(List::of);
    boolean divisible = most > 1 && end - start <= LONGEST_COMPOUND;
    for (int cut = end - 2; divisible && words.isEmpty() && cut >= start + 2; cut--) {
      Optional<Word> first = known(start, cut).filter(Words::mayCompound);
      if (first.isPresent()) {
        words = compound(cut, end, most - 1).map(rest -> prepend(first.get(), rest));
      }
    }
    return words;
  }

  private static boolean mayCompound(Word word) {
    return word.meaning() != Meaning.NUMBER && word.meaning() != Meaning.ALGORITHM;
  }

  /** Short words fit together by chance in algorithms' names. */
  private static boolean isConvincing(List<Word> words) {
    return words.stream().allMatch(word -> word.meaning().isTag())
        || words.stream().anyMatch(word -> word.end() - word.start() > 3)
        || words.stream().anyMatch(word -> word.meaning() == Meaning.MEAN)
        || words.stream().anyMatch(word -> word.value().equals("std"));
  }

  private static List<Word> prepend(Word first, List<Word> rest) {
    List<Word> words = new ArrayList<>(rest);
    words.add(0, first);
    return words;
  }

  private Optional<Word> known(int start, int end) {
    String stretch = text.substring(start, end);
    if (DECIMAL.matcher(stretch).find()) {
      return Optional.empty();
    }
    String key = Vocabulary.key(stretch);
    for (Meaning meaning : Meaning.values()) {
      Optional<String> value = meaning.valueIn(key);
      if (value.isPresent()) {
        return Optional.of(new Word(start, end, meaning, value.get()));
      }
    }
    return Optional.empty();
  }
}
