package org.trialbook.programs;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Box;
import org.trialbook.core.run.Trace;
import org.trialbook.programs.DeclaredParameter.Kind;
import org.trialbook.programs.process.Pipes;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.process.Watchdog;

/** Answers the requests of one run, as docs/protocol.md describes them. */
final class Conversation {
  /** Coordinates in one request: 256 MB of them. */
  private static final int MOST_NUMBERS = 1 << 25;

  private static final int MOST_POINTS = 1 << 20;
  private static final int MOST_SERIES = 32;
  private static final int MOST_CALLS_AFTER_THE_END = 100;

  private final Host host;
  private final Pipes pipes;
  private final ServedRun run;
  private final Watchdog watchdog;
  private final Runnable whenOver;
  private final int dimension;
  private final Set<String> seriesNames = new HashSet<>();
  private double[][] points = new double[0][];
  private double[] values = new double[0];
  private long recordedAt;
  private int callsAfterTheEnd;
  private boolean over;
  private String failure = "";

  /** {@code whenOver} is called when the run has ended, before the program learns of it. */
  Conversation(Host host, ServedRun run, Watchdog watchdog, Runnable whenOver) {
    this.host = host;
    this.run = run;
    this.watchdog = watchdog;
    this.whenOver = whenOver;
    pipes = host.process().pipes();
    dimension = run.box().dimension();
  }

  /** The error that the program itself reported; else empty. */
  String failure() {
    return failure;
  }

  /** Serves the run until the program ends it, and gives the CPU seconds that it reports. */
  double serve(Duration timeout) throws IOException {
    watchdog.restart(timeout);
    sendProblem();
    while (true) {
      switch (Request.read(pipes)) {
        case EVALUATE -> evaluate();
        case RECORD -> record();
        case NUMBER -> answerNumber();
        case TEXT -> answerText();
        case VERSION -> host.readVersion();
        case FAILED -> failure = pipes.readText();
        case START -> throw new ProgramFailure("it sent START before it had sent END");
        case END -> {
          return pipes.readNumber();
        }
      }
    }
  }

  private void sendProblem() throws IOException {
    Box box = run.box();
    double[] head = {dimension, (double) run.budget(), (double) run.seed(), box.bounded() ? 1 : 0};
    pipes.writeNumbers(head, head.length);
    pipes.writeNumbers(box.lower(), dimension);
    pipes.writeNumbers(box.upper(), dimension);
    pipes.flush();
  }

  private void evaluate() throws IOException {
    int count = readCount();
    readPoints(count);
    boolean complete = run.running() && evaluated(count) == count;
    if (!complete) {
      refuse(count);
    }
    if (!over && !run.running()) {
      over = true;
      whenOver.run();
    }
    pipes.writeNumber(!complete ? -1 : over ? 0 : 1);
    pipes.writeNumbers(values, count);
    pipes.flush();
  }

  /** Asking for no points is no sign of life. */
  private int evaluated(int count) {
    if (count == 0) {
      return 0;
    }
    watchdog.pause();
    int evaluated = run.evaluate(points, count, values);
    watchdog.resume();
    return evaluated;
  }

  private void refuse(int count) {
    if (over) {
      Arrays.fill(values, 0, count, Double.NaN);
    }
    if (++callsAfterTheEnd > MOST_CALLS_AFTER_THE_END) {
      throw new ProgramFailure("it went on after the end of its run");
    }
  }

  /** A trace has one entry at most for each number of evaluations. */
  private void record() throws IOException {
    int count = readCount();
    int seriesCount = pipes.readCount(MOST_SERIES, "the number of series");
    readPoints(count);
    pipes.readNumbers(values, count);
    Map<String, Double> series = new LinkedHashMap<>();
    for (int k = 0; k < seriesCount; k++) {
      series.put(checkedSeries(pipes.readText()), pipes.readNumber());
    }
    if (count == 0) {
      throw new ProgramFailure("it recorded a population of no points");
    }
    if (callsAfterTheEnd == 0 && run.evaluations() > recordedAt) {
      recordedAt = run.evaluations();
      run.record(points, values, count, series);
    }
  }

  private String checkedSeries(String name) {
    if (!seriesNames.add(name)) {
      return name;
    }
    if (Trace.STANDARD_SERIES.contains(name) || name.matches("generation|evaluations|run")) {
      throw new ProgramFailure(
          "it records a series '" + name + "', which every trace has already. Choose another name");
    }
    if (!name.matches("(?U)\\w[\\w .-]{0,63}") || seriesNames.size() > MOST_SERIES) {
      throw new ProgramFailure(
          "it records the series '%s'. A run has up to %d, each named by up to 64 letters or digits"
              .formatted(name, MOST_SERIES));
    }
    return name;
  }

  private int readCount() throws IOException {
    return pipes.readCount(Math.min(MOST_POINTS, MOST_NUMBERS / dimension), "the number of points");
  }

  private void readPoints(int count) throws IOException {
    if (count > points.length) {
      points = new double[count][dimension];
      values = new double[count];
    }
    for (int i = 0; i < count; i++) {
      pipes.readNumbers(points[i], dimension);
    }
  }

  private void answerNumber() throws IOException {
    String name = pipes.readText();
    int kindNumber = pipes.readCount(3, "a parameter's kind");
    Kind kind = Kind.values()[Math.max(1, kindNumber) - 1];
    double number = pipes.readNumber();
    String written = kind == Kind.FLAG ? String.valueOf(number != 0) : Decimals.exact(number + 0.0);
    if (kindNumber == 0 || kind.type().parse(written).isEmpty()) {
      throw new ProgramFailure(
          "the default of its parameter %s is %s, which is not %s"
              .formatted(name, written, kind.type().allowed()));
    }
    String value = run.parameter(new DeclaredParameter(name, kind, written));
    pipes.writeNumber(kind == Kind.FLAG ? flagNumber(value) : Double.parseDouble(value));
    pipes.flush();
  }

  private static double flagNumber(String value) {
    return Boolean.parseBoolean(value) ? 1 : 0;
  }

  private void answerText() throws IOException {
    String name = pipes.readText();
    String written = pipes.readText().strip();
    pipes.writeText(run.parameter(new DeclaredParameter(name, Kind.TEXT, written)));
  }
}
