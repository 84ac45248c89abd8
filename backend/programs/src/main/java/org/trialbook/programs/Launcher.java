package org.trialbook.programs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.core.Names;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.process.ProgramProcess;
import org.trialbook.programs.source.EntryPoint;
import org.trialbook.programs.source.Snapshot;

/** Starts programs: it knows each language's command line and environment. */
record Launcher(Map<String, String> environment, Builds builds) {
  /** Workers use the cores, and a sum that is split over threads may change its last bit. */
  private static final List<String> THREAD_LIMITS =
      List.of(
          "OMP_NUM_THREADS",
          "OPENBLAS_NUM_THREADS",
          "MKL_NUM_THREADS",
          "BLIS_NUM_THREADS",
          "VECLIB_MAXIMUM_THREADS",
          "NUMEXPR_NUM_THREADS",
          "NUMBA_NUM_THREADS");

  /** What a process is started for. */
  enum Mode {
    /** To learn the parameters. */
    DESCRIBE,
    BACKGROUND,
    FOREGROUND
  }

  /**
   * Starts a program.
   *
   * @param wrapper a command to put in front of the program's, such as a debugger
   */
  Host start(Program program, Mode mode, List<String> wrapper, BooleanSupplier abandoned)
      throws IOException {
    if (File.separatorChar != '/') {
      throw new ProgramFailure("programs need Linux or macOS. On Windows, run Trialbook in WSL");
    }
    Manifest manifest = program.manifest();
    String interpreter =
        new Interpreters(environment).find(manifest.entry().language(), manifest.interpreter());
    OutsideFiles.requireUnchanged(manifest.outside());
    Snapshot snapshot = program.snapshot();
    boolean foreground = mode == Mode.FOREGROUND;
    Workspace workspace = foreground ? Workspace.inPlace(program) : Workspace.copyOf(snapshot);
    try {
      ProcessBuilder builder = new ProcessBuilder().directory(workspace.current().toFile());
      Map<String, String> variables = builder.environment();
      setCommon(variables, mode, workspace);
      List<String> command = new ArrayList<>(wrapper);
      command.addAll(
          switch (snapshot.entry().language()) {
            case PYTHON -> python(snapshot.entry(), interpreter, workspace, variables);
            case MATLAB -> matlab(snapshot, interpreter, workspace, variables);
            case C, CPP ->
                List.of(builds.executable(snapshot, interpreter, workspace, abandoned).toString());
            case COMMAND -> snapshot.entry().command();
          });
      builder.command(command);
      return new Host(ProgramProcess.start(builder, workspace.scratch(), foreground), workspace);
    } catch (IOException | RuntimeException failure) {
      Folders.delete(workspace.scratch());
      throw failure;
    }
  }

  private void setCommon(Map<String, String> variables, Mode mode, Workspace workspace) {
    variables.putAll(environment);
    // The server's own settings include the database's password.
    variables.keySet().removeIf(name -> name.matches("(TRIALBOOK|QUARKUS)_.*|PGPASSWORD"));
    THREAD_LIMITS.forEach(name -> variables.put(name, "1"));
    variables.put("TRIALBOOK_MODE", Names.of(mode));
    variables.put("TRIALBOOK_SOURCE", workspace.top().toString());
    // Without it, the order of a set of texts differs from one Python process to the next.
    variables.put("PYTHONHASHSEED", "0");
    variables.put("PYTHONUNBUFFERED", "1");
  }

  private static List<String> python(
      EntryPoint entry, String interpreter, Workspace workspace, Map<String, String> variables)
      throws IOException {
    HostFiles.writePython(workspace.host());
    // Without it, macOS ends a forked process that uses its system libraries.
    variables.put("OBJC_DISABLE_INITIALIZE_FORK_SAFETY", "YES");
    if (!workspace.inPlace()) {
      variables.putAll(
          Map.of(
              "PYTHONBREAKPOINT", "0", "MPLBACKEND", "Agg", "PYTHONIOENCODING", "utf-8:replace"));
    }
    String host = workspace.host().resolve("trialbook_host.py").toString();
    return List.of(interpreter, host, entry.file());
  }

  private static List<String> matlab(
      Snapshot snapshot, String interpreter, Workspace workspace, Map<String, String> variables)
      throws IOException {
    Path screen = HostFiles.writeMatlab(workspace.host());
    List<Path> functions =
        snapshot.paths().stream()
            .filter(path -> path.endsWith(".m") && !path.matches("(.*/)?([+@].*|private)/.*"))
            .map(workspace.top()::resolve)
            .toList();
    Stream<Path> folders = functions.stream().map(file -> file.resolveSibling(""));
    variables.put("TRIALBOOK_HOST", workspace.host().toString());
    variables.put("TRIALBOOK_PATH", joined(Stream.concat(folders, Stream.of(screen)), ":"));
    variables.put("TRIALBOOK_FUNCTIONS", joined(functions.stream().map(Launcher::stem), ","));
    variables.put("TRIALBOOK_FUNCTION", callableName(snapshot.entry(), workspace));
    variables.put("TRIALBOOK_ARGUMENTS", String.join(",", snapshot.entry().arguments()));
    String start = "addpath(getenv('TRIALBOOK_HOST')); trialbook_host();";
    return new File(interpreter).getName().contains("octave")
        ? List.of(
            interpreter, "--no-window-system", "--norc", "--no-history", "-q", "--eval", start)
        : List.of(interpreter, "-singleCompThread", "-batch", start);
  }

  /** A file such as "GWO (1).m" cannot be called by its name, so a copy is. */
  private static String callableName(EntryPoint entry, Workspace workspace) throws IOException {
    if (entry.file().matches("[A-Za-z]\\w*\\.m")) {
      return entry.stem();
    }
    Path copy = workspace.host().resolve("trialbook_algorithm.m");
    Files.copy(workspace.current().resolve(entry.file()), copy);
    return stem(copy);
  }

  private static String stem(Path function) {
    return String.valueOf(function.getFileName()).replaceFirst("\\.m$", "");
  }

  private static String joined(Stream<?> parts, String separator) {
    return parts.map(String::valueOf).distinct().collect(Collectors.joining(separator));
  }
}
