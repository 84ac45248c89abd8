package org.trialbook.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Decimals;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.process.Pipes;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.process.ProgramProcess;

/** A program's process, which may serve one run after another. */
final class Host implements AutoCloseable {
  private static final int MOST_VERSIONS = 2_000;

  private final ProgramProcess process;
  private final Workspace workspace;
  private final Map<String, String> software = new LinkedHashMap<>();
  private @Nullable Map<Path, String> filesAtStart;

  Host(ProgramProcess process, Workspace workspace) {
    this.process = process;
    this.workspace = workspace;
  }

  ProgramProcess process() {
    return process;
  }

  /** Reads until the program asks for a run. */
  void awaitStart() throws IOException {
    Pipes pipes = process.pipes();
    for (Request request = Request.read(pipes); request != Request.START; ) {
      switch (request) {
        case VERSION -> readVersion();
        case FAILED -> throw new ProgramFailure(pipes.readText());
        default -> throw new ProgramFailure("it sent " + request + " before START");
      }
      request = Request.read(pipes);
    }
    double protocol = pipes.readNumber();
    if (protocol != Request.PROTOCOL) {
      throw new ProgramFailure(
          "it asks for version %s of the protocol, and this Trialbook speaks version %d"
              .formatted(Decimals.exact(protocol), Request.PROTOCOL));
    }
    if (filesAtStart == null && !workspace.inPlace()) {
      filesAtStart = Folders.stamps(workspace.top());
      process.keepPresentChildren();
    }
  }

  void readVersion() throws IOException {
    software.put(process.pipes().readText(), process.pipes().readText());
    if (software.size() > MOST_VERSIONS) {
      throw new ProgramFailure("it sent more than " + MOST_VERSIONS + " versions");
    }
  }

  /** What it has printed since the last call, and what it runs on. */
  RunReport takeReport() {
    return new RunReport(shortenPaths(process.takeOutput()), new LinkedHashMap<>(software));
  }

  String shortenPaths(String text) {
    return workspace.shortenPaths(text);
  }

  /** Removes the processes and files that a run has left. False if it cannot serve another. */
  boolean cleanUp() {
    process.killNewChildren();
    return filesAtStart != null && workspace.restore(filesAtStart);
  }

  @Override
  public void close() {
    process.close();
  }
}
