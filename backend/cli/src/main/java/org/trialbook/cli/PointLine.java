package org.trialbook.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.ParameterType;

/** A line of {@code eval}'s input: function, instance, dimension, an ignored value, coordinates. */
record PointLine(String function, int instance, double[] point) {
  private static final int LEADING_FIELDS = 4;

  /** Looks at no more than a byte-order mark, so that a program can talk to us line by line. */
  static Reader decode(InputStream in) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return new InputStreamReader(
        marked,
        marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : StandardCharsets.UTF_8);
  }

  /** The line's point; none for an empty line, a comment or the header. */
  static Optional<PointLine> parse(String text) {
    List<String> fields = split(text.strip());
    if (fields.isEmpty()
        || fields.get(0).startsWith("#")
        || fields.get(0).startsWith("sep=")
        || fields.get(0).equalsIgnoreCase("function")) {
      return Optional.empty();
    }
    if (fields.size() <= LEADING_FIELDS) {
      throw new BadInputException(
          "Expected function, instance, dimension, value and the coordinates, but found "
              + fields.size()
              + " fields.");
    }
    int dimension = whole("dimension", fields.get(2));
    List<String> coordinates = fields.subList(LEADING_FIELDS, fields.size());
    if (coordinates.size() != dimension) {
      throw new BadInputException(
          "The dimension is %s, but %s coordinates follow the value."
              .formatted(dimension, coordinates.size()));
    }
    return Optional.of(
        new PointLine(
            function(fields.get(0)),
            whole("instance", fields.get(1)),
            coordinates.stream().mapToDouble(PointLine::coordinate).toArray()));
  }

  /** With tabs or semicolons between the fields, a comma can only be a decimal mark. */
  private static List<String> split(String text) {
    String line = text.replace("\"", "");
    boolean decimalComma = line.contains("\t") || line.contains(";");
    String separator = decimalComma ? " *[\t;] *| +" : " *, *| +";
    return line.isEmpty()
        ? List.of()
        : List.of((decimalComma ? line.replace(',', '.') : line).split(separator));
  }

  /** NumPy and MATLAB save a function's number as they do any other, such as 9.0e+00. */
  private static String function(String text) {
    OptionalLong number = Decimals.parseWhole(text);
    return number.isPresent() ? String.valueOf(number.getAsLong()) : text;
  }

  private static int whole(String name, String text) {
    return new ParameterType.Whole(1, Integer.MAX_VALUE)
        .parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The " + name + " must be a positive whole number, but is '" + text + "'."));
  }

  private static double coordinate(String text) {
    return Decimals.parse(text)
        .orElseThrow(() -> new BadInputException("'" + text + "' is not a finite number."));
  }
}
