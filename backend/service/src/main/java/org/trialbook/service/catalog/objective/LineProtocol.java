package org.trialbook.service.catalog.objective;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Batch;

/**
 * What passes between Trialbook and an objective command. A batch is a line with the number of
 * points and the dimension, then a line for each point. The answer is a line for each point.
 */
final class LineProtocol {
  private static final int LONGEST_LINE = 200;

  private LineProtocol() {}

  static byte[] request(Batch points) {
    StringBuilder text = new StringBuilder();
    text.append(points.count()).append(' ').append(points.dimension()).append('\n');
    for (int lane = 0; lane < points.count(); lane++) {
      for (int j = 0; j < points.dimension(); j++) {
        text.append(points.get(j, lane)).append(j + 1 < points.dimension() ? ' ' : '\n');
      }
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  static double[] readValues(InputStream answers, int count) throws IOException {
    double[] values = new double[count];
    for (int lane = 0; lane < count; lane++) {
      String line = nextLine(answers).orElseThrow(EOFException::new);
      values[lane] =
          Decimals.parseResult(line)
              .orElseThrow(
                  () ->
                      new ObjectiveFailure("wrote '" + line + "' where one number was expected."));
    }
    return values;
  }

  /** The next line that is not blank, cut short if it is endless; none after the last. */
  static Optional<String> nextLine(InputStream answers) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = answers.read(); next >= 0; next = answers.read()) {
      if (line.size() == LONGEST_LINE) {
        return Optional.of(textOf(line) + " ...");
      }
      if (next != '\n') {
        line.write(next);
      } else if (textOf(line).isEmpty()) {
        line.reset();
      } else {
        break;
      }
    }
    return Optional.of(textOf(line)).filter(text -> !text.isEmpty());
  }

  private static String textOf(ByteArrayOutputStream line) {
    return line.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
  }
}
