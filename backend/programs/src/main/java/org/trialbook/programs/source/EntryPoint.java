package org.trialbook.programs.source;

import java.util.List;
import org.trialbook.core.Sha256;

/**
 * How to start the program of a snapshot.
 *
 * @param folder where it runs, as a path in the snapshot; empty for the top
 * @param file the name of its main file, which is in that folder; of a command, what names it
 * @param command empty unless the language is {@link Language#COMMAND}
 * @param arguments the roles of a MATLAB function's arguments; empty for {@code optimize(problem)}
 * @param points as in {@link ProgramSpec}
 */
public record EntryPoint(
    Language language,
    String folder,
    String file,
    List<String> command,
    List<String> arguments,
    String points) {
  /** The file's name without its ending. */
  public String stem() {
    return file.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The main file's path in the snapshot. */
  public String path() {
    return folder.isEmpty() ? file : folder + "/" + file;
  }

  void addTo(Sha256 hash) {
    hash.add(language.name()).add(folder).add(file).add(points).add(command.size());
    command.forEach(hash::add);
    hash.add(String.join(",", arguments));
  }
}
