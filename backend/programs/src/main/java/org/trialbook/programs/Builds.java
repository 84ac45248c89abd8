package org.trialbook.programs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.trialbook.core.Sha256;
import org.trialbook.programs.process.ProcessFamily;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.CIncludes;
import org.trialbook.programs.source.Language;
import org.trialbook.programs.source.Snapshot;

/**
 * Compiles C and C++ programs, once for each version and kind of machine.
 *
 * @param cache where the executables are kept
 */
record Builds(Path cache) {
  private static final Duration LOOK = Duration.ofMillis(50);
  private static final Duration LONGEST = Duration.ofMinutes(10);
  private static final int KEPT_MESSAGE_BYTES = 4_000;

  /** The executable, which is compiled in the workspace unless the cache has it. */
  Path executable(
      Snapshot snapshot, String compiler, Workspace workspace, BooleanSupplier abandoned)
      throws IOException {
    Path cached = cache.resolve(key(snapshot));
    if (Files.isExecutable(cached) && !workspace.inPlace()) {
      return cached;
    }
    Path built = workspace.host().resolve("algorithm");
    compile(command(snapshot, compiler, workspace, built), workspace, abandoned);
    return workspace.inPlace() ? built : keep(built, cached);
  }

  private static String key(Snapshot snapshot) {
    return new Sha256()
        .add(snapshot.sha256())
        .add(HostFiles.header() + HostFiles.hostInC())
        .add(System.getProperty("os.name") + System.getProperty("os.arch"))
        .hex();
  }

  private static List<String> command(
      Snapshot snapshot, String compiler, Workspace workspace, Path built) throws IOException {
    boolean plainC = snapshot.entry().language() == Language.C;
    Path host = workspace.host().resolve(plainC ? "trialbook_host.c" : "trialbook_host.cpp");
    Files.writeString(host, HostFiles.hostInC());
    Files.writeString(workspace.host().resolve("trialbook.h"), HostFiles.header());
    List<String> command =
        new ArrayList<>(List.of(compiler, plainC ? "-std=gnu11" : "-std=gnu++17"));
    // A fused multiply-add would give other bits on the CPUs that have one.
    command.addAll(List.of("-O2", "-ffp-contract=off", "-pthread", "-Dmain=trialbook_unused_main"));
    if (workspace.inPlace()) {
      command.add("-g");
    }
    command.addAll(List.of("-I" + workspace.host(), "-I.", "-o", built.toString()));
    command.add(host.toString());
    CIncludes.units(snapshot)
        .forEach(unit -> command.add(workspace.top().resolve(unit).toString()));
    command.addAll(CIncludes.flags(snapshot));
    command.add("-lm");
    return command;
  }

  private static void compile(List<String> command, Workspace workspace, BooleanSupplier abandoned)
      throws IOException {
    Path log = workspace.host().resolve("compiler.log");
    ProcessFamily compiler =
        ProcessFamily.start(
            new ProcessBuilder(command)
                .directory(workspace.current().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
    try {
      await(compiler, abandoned);
    } finally {
      compiler.kill();
    }
    if (compiler.leader().exitValue() != 0) {
      try (InputStream in = Files.newInputStream(log)) {
        String messages = new String(in.readNBytes(KEPT_MESSAGE_BYTES), StandardCharsets.UTF_8);
        throw new ProgramFailure(
            "it does not compile:\n" + workspace.shortenPaths(messages).strip());
      }
    }
  }

  private static void await(ProcessFamily compiler, BooleanSupplier abandoned) {
    for (long looks = 0; !compiler.awaitEnd(LOOK); looks++) {
      if (abandoned.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The run was given up");
      }
      if (looks > LONGEST.dividedBy(LOOK)) {
        throw new ProgramFailure("it did not compile within " + LONGEST.toMinutes() + " minutes");
      }
    }
  }

  /** A worker that may not write the cache uses its own build. */
  private Path keep(Path built, Path cached) {
    try {
      Path partial = Files.createDirectories(cache).resolve(UUID.randomUUID() + ".partial");
      Files.copy(built, partial, StandardCopyOption.COPY_ATTRIBUTES);
      Files.move(partial, cached, StandardCopyOption.ATOMIC_MOVE);
      return cached;
    } catch (IOException readOnly) {
      return built;
    }
  }
}
