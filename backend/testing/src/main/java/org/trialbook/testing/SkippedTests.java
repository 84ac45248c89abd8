package org.trialbook.testing;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Adds each skipped test, with its reason, to the file that {@code trialbook.skipped-tests} names.
 * All modules of a build write to that one file, and the last module prints it.
 */
public final class SkippedTests implements TestExecutionListener {
  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    append(test, reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      String message = result.getThrowable().map(Throwable::getMessage).orElse("No reason given");
      append(test, message.replace("Assumption failed: ", ""));
    }
  }

  private static void append(TestIdentifier test, String reason) {
    String list = System.getProperty("trialbook.skipped-tests");
    if (list == null) {
      return;
    }
    Path file = Path.of(list).toAbsolutePath();
    String line = "  %s: %s%n".formatted(reason, nameOf(test));
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, line, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nameOf(TestIdentifier test) {
    TestSource source = test.getSource().orElse(null);
    if (source instanceof MethodSource method) {
      return method.getJavaClass().getSimpleName() + "." + method.getMethodName();
    }
    if (source instanceof ClassSource type) {
      return "all of " + type.getJavaClass().getSimpleName();
    }
    return test.getDisplayName();
  }
}
