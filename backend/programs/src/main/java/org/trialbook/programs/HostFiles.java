package org.trialbook.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The code that speaks the protocol on behalf of an algorithm, in each language. */
public final class HostFiles {
  private static final List<String> PYTHON =
      List.of("host", "modules", "parameters", "pipes", "problem");
  private static final List<String> MATLAB =
      List.of("host", "evaluate", "parameter", "problem", "send");
  private static final List<String> STAND_INS =
      List.of("not_octave/fflush.m", "missing/normrnd.m", "missing/unifrnd.m");

  /** A worker has no screen and no keyboard, so these do nothing. */
  private static final String SCREEN_FUNCTIONS =
      """
      axes axis bar box cla clc clf close colorbar colormap contour contourf drawnow figure
      fill gca gcf getframe grid histogram hold legend line loglog mesh pause plot plot3
      print saveas scatter scatter3 semilogx semilogy sgtitle shading subplot surf surfc text
      title view waitbar xlabel xlim ylabel ylim zlabel zlim
      """;

  private static final String IDLE_FUNCTION =
      "function varargout = %s(varargin)\n  varargout = cell(1, nargout);\nend\n";

  private HostFiles() {}

  /** The text of {@code trialbook.h}, which a C or C++ algorithm includes. */
  public static String header() {
    return read("c/trialbook.h");
  }

  static String hostInC() {
    return read("c/trialbook_host.c");
  }

  static void writePython(Path folder) throws IOException {
    for (String name : PYTHON) {
      copy("python/", "trialbook_" + name + ".py", folder);
    }
  }

  /** Writes the host, and gives the folder of the functions that replace the screen's. */
  static Path writeMatlab(Path folder) throws IOException {
    for (String name : MATLAB) {
      copy("matlab/", "trialbook_" + name + ".m", folder);
    }
    for (String name : STAND_INS) {
      copy("matlab/", name, folder);
    }
    Path screen = Files.createDirectories(folder.resolve("screen"));
    for (String name : SCREEN_FUNCTIONS.strip().split("\\s+")) {
      Files.writeString(screen.resolve(name + ".m"), IDLE_FUNCTION.formatted(name));
    }
    return screen;
  }

  private static void copy(String language, String name, Path folder) throws IOException {
    Path target = folder.resolve(name);
    Files.createDirectories(target.getParent());
    Files.writeString(target, read(language + name));
  }

  private static String read(String name) {
    try (InputStream in = HostFiles.class.getResourceAsStream("hosts/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
