package org.trialbook.suites.cec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;

/**
 * A file of the organisers' archive, and how much of it a function reads.
 *
 * @param function the number in its name, or {@link #SHARED}
 * @param width the numbers in one centre, one row of a matrix, or one permutation
 * @param blocks how many centres, matrices or permutations are read; the file may hold more
 */
record DataFile(Kind kind, int function, int width, int blocks) {
  /** In place of a number, for the files that serve all functions of CEC2013. */
  static final int SHARED = 0;

  static final int SHARED_BLOCKS = 10;

  private static final int CENTRE_WIDTH = 100;

  enum Kind {
    CENTRES,
    MATRICES,
    PERMUTATIONS
  }

  static DataFile centres(int function, int blocks) {
    return new DataFile(Kind.CENTRES, function, CENTRE_WIDTH, blocks);
  }

  String name() {
    String number = function == SHARED ? "" : "_" + function;
    return switch (kind) {
      case CENTRES -> "shift_data" + number + ".txt";
      case MATRICES -> "M" + number + "_D" + width + ".txt";
      case PERMUTATIONS -> "shuffle_data" + number + "_D" + width + ".txt";
    };
  }

  int blockSize() {
    return kind == Kind.MATRICES ? width * width : width;
  }

  /**
   * The numbers that the function reads, in the order of the file.
   *
   * @throws BadInputException if the file is damaged
   */
  double[] parse(byte[] content) {
    StringTokenizer words = new StringTokenizer(decode(content));
    double[] numbers = new double[blocks * blockSize()];
    int count = words.countTokens();
    if (count < numbers.length) {
      throw damaged("it has " + count + " entries, and " + numbers.length + " are needed");
    }
    if (count % blockSize() != 0) {
      throw damaged("it has " + count + " entries, which is no multiple of " + blockSize());
    }
    Arrays.setAll(numbers, entry -> number(words.nextToken(), entry));
    if (kind == Kind.PERMUTATIONS) {
      requirePermutations(numbers);
    }
    return numbers;
  }

  private double number(String word, int entry) {
    return Decimals.parse(word)
        .orElseThrow(() -> damaged("entry " + (entry + 1) + " is not a finite number"));
  }

  private void requirePermutations(double[] numbers) {
    double[] inOrder = IntStream.rangeClosed(1, width).asDoubleStream().toArray();
    for (int block = 0; block < blocks; block++) {
      double[] sorted = Arrays.copyOfRange(numbers, block * width, (block + 1) * width);
      Arrays.sort(sorted);
      if (!Arrays.equals(sorted, inOrder)) {
        throw damaged("list " + (block + 1) + " is no permutation of 1 to " + width);
      }
    }
  }

  /** Editors on Windows save UTF-8 or UTF-16 with a byte-order mark. */
  private static String decode(byte[] content) {
    boolean wide = content.length > 0 && (content[0] == (byte) 0xFF || content[0] == (byte) 0xFE);
    String text = new String(content, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private BadInputException damaged(String reason) {
    return new BadInputException(name() + " is damaged: " + reason + ".");
  }
}
