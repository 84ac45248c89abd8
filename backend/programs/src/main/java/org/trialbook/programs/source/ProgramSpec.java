package org.trialbook.programs.source;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A program as its author names it: by a file, or by a command.
 *
 * @param folder what the paths are relative to, and where a command runs
 * @param file empty for a command
 * @param command empty for a file
 * @param files further files and folders that it needs
 * @param arguments what each argument of a MATLAB function is; empty to tell from their names
 * @param points "rows" or "columns" for a MATLAB function that evaluates square matrices; or empty
 * @param timeout the longest that it may go without asking for an evaluation
 */
public record ProgramSpec(
    Path folder,
    String file,
    List<String> command,
    List<String> files,
    List<String> arguments,
    String points,
    Duration timeout) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

  public ProgramSpec {
    folder = folder.toAbsolutePath().normalize();
    command = List.copyOf(command);
    files = List.copyOf(files);
    arguments = List.copyOf(arguments);
  }

  /** A Python, MATLAB, C or C++ file. */
  public static ProgramSpec ofFile(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    String name = String.valueOf(file.getFileName());
    return new ProgramSpec(folder, name, List.of(), List.of(), List.of(), "", DEFAULT_TIMEOUT);
  }

  /** A command that speaks the protocol. */
  public static ProgramSpec ofCommand(Path folder, List<String> command) {
    return new ProgramSpec(folder, "", command, List.of(), List.of(), "", DEFAULT_TIMEOUT);
  }

  public ProgramSpec withFiles(List<String> needed) {
    return new ProgramSpec(folder, file, command, needed, arguments, points, timeout);
  }

  public ProgramSpec withArguments(List<String> order) {
    return new ProgramSpec(folder, file, command, files, order, points, timeout);
  }

  public ProgramSpec withPoints(String layout) {
    return new ProgramSpec(folder, file, command, files, arguments, layout, timeout);
  }

  public ProgramSpec withTimeout(Duration longest) {
    return new ProgramSpec(folder, file, command, files, arguments, points, longest);
  }
}
