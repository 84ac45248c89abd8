package org.trialbook.programs;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.source.Snapshot;

/**
 * The folders of one process.
 *
 * @param scratch the temporary folder that holds all that is made for the process
 * @param top the top of the program's files: a private copy, or the author's own
 * @param current the folder in which the program runs
 */
record Workspace(Path scratch, Path top, Path current) {
  /** With a private copy of the snapshot, so that what a program writes reaches no other. */
  static Workspace copyOf(Snapshot snapshot) throws IOException {
    Path scratch = newScratch();
    Path top = scratch.resolve("source");
    snapshot.writeTo(top);
    return new Workspace(scratch, top, top.resolve(snapshot.entry().folder()));
  }

  /** With the author's own files, whose names a debugger and an editor know. */
  static Workspace inPlace(Program program) throws IOException {
    Path current = program.top().resolve(program.manifest().entry().folder());
    return new Workspace(newScratch(), program.top(), current);
  }

  private static Path newScratch() throws IOException {
    Path scratch = Files.createTempDirectory("trialbook-program-").toRealPath();
    Files.createDirectory(scratch.resolve("host"));
    return scratch;
  }

  boolean inPlace() {
    return !top.startsWith(scratch);
  }

  /** The folder for Trialbook's own code. */
  Path host() {
    return scratch.resolve("host");
  }

  /** The text without the temporary folder's name, which means nothing to its reader. */
  String shortenPaths(String text) {
    return text.replace(scratch.resolve("source") + File.separator, "")
        .replace(host() + File.separator, "");
  }

  /** Deletes the files that are new since these stamps. False if any other has changed. */
  boolean restore(Map<Path, String> stamps) {
    try {
      Map<Path, String> present = Folders.stamps(top);
      present.keySet().stream().filter(path -> !stamps.containsKey(path)).forEach(Folders::delete);
      return present.entrySet().containsAll(stamps.entrySet());
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
