package org.trialbook.api.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Runner;

/** Tells where a run failed, without the frames of the worker that called it. */
public final class StackTraces {
  private static final int MOST_FRAMES = 30;
  private static final int MOST_CAUSES = 8;

  private StackTraces() {}

  /** The failure and its causes, each with its frames. Bad input needs only its message. */
  public static String describe(Throwable failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    return withCauses(failure).stream()
        .map(StackTraces::describeOne)
        .collect(Collectors.joining("\nCaused by: "));
  }

  static List<Throwable> withCauses(Throwable failure) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .limit(MOST_CAUSES)
        .toList();
  }

  /** Such as ", at lab.MyDe.trial(MyDe.java:40)"; empty if no frame is a plug-in's. */
  static String placeInPlugin(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> PluginClassLoader.NAME.equals(frame.getClassLoaderName()))
        .findFirst()
        .map(frame -> ", at " + plain(frame))
        .orElse("");
  }

  private static String describeOne(Throwable failure) {
    List<StackTraceElement> frames =
        Arrays.stream(failure.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().equals(Runner.class.getName()))
            .toList();
    List<String> lines = new ArrayList<>(List.of(failure.toString()));
    frames.stream().limit(MOST_FRAMES).forEach(frame -> lines.add("at " + plain(frame)));
    if (frames.size() > MOST_FRAMES) {
      lines.add("... " + (frames.size() - MOST_FRAMES) + " more");
    }
    return String.join("\n    ", lines);
  }

  /** Without the names of its class loader and its module. */
  private static StackTraceElement plain(StackTraceElement frame) {
    return new StackTraceElement(
        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
  }
}
