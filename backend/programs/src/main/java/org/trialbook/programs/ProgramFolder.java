package org.trialbook.programs;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.Snapshot;
import org.trialbook.programs.source.Snapshot.SourceFile;

/**
 * The installed programs, in the folder {@code programs} of the plug-ins folder. Workers take
 * programs from here alone, so whoever may write here decides what they run.
 *
 * <p>Each version has a folder such as {@code my_de.py@3fa9c2d01b77}, with its files in {@code
 * source} and its manifest in {@code program.json}.
 */
public final class ProgramFolder {
  private static final String MANIFEST = "program.json";
  private static final String SOURCE = "source";
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private final Path folder;
  private Map<Stamp, Optional<Program>> known = Map.of();

  private record Stamp(File manifest, long modified) {}

  /** The programs of this plug-ins folder. */
  public ProgramFolder(Path plugins) {
    folder = plugins.toAbsolutePath().resolve("programs");
  }

  /** Where a {@link ProgramRunner} keeps the compiled programs of this folder. */
  public Path builds() {
    return folder.resolve(".builds");
  }

  /** Every version of every program, the one that was installed last at the end. */
  public synchronized List<Program> list() {
    List<Stamp> stamps =
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .map(version -> new File(version, MANIFEST))
            .map(manifest -> new Stamp(manifest, manifest.lastModified()))
            .sorted(Comparator.comparingLong(Stamp::modified).thenComparing(Stamp::manifest))
            .toList();
    Map<Stamp, Optional<Program>> present = new LinkedHashMap<>();
    for (Stamp stamp : stamps) {
      Optional<Program> before = known.getOrDefault(stamp, Optional.empty());
      present.put(stamp, before.or(() -> read(stamp.manifest().toPath())));
    }
    known = present;
    return present.values().stream().flatMap(Optional::stream).toList();
  }

  /** Copies a program in, and makes it the newest version of its name. */
  public void install(Program program) {
    Manifest manifest = program.manifest();
    Path target = folder.resolve(manifest.id());
    Path partial = folder.resolve("." + UUID.randomUUID());
    try {
      Files.createDirectories(partial);
      if (!isIntact(target, manifest)) {
        program.snapshot().writeTo(partial.resolve(SOURCE));
        placeSource(partial.resolve(SOURCE), target, manifest);
      }
      JSON.writerWithDefaultPrettyPrinter()
          .writeValue(partial.resolve(MANIFEST).toFile(), manifest);
      Files.move(
          partial.resolve(MANIFEST), target.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be installed, because %s cannot be written (%s)."
              .formatted(manifest.entry().file(), folder, e),
          e);
    } finally {
      Folders.delete(partial);
    }
  }

  /** Removes every version of the programs with this name or label, and gives what it removed. */
  public List<Manifest> remove(String name) {
    List<Manifest> removed =
        list().stream()
            .map(Program::manifest)
            .filter(
                each ->
                    List.of(each.name(), each.title(), each.entry().file(), each.id()).stream()
                        .anyMatch(name::equalsIgnoreCase))
            .toList();
    for (Manifest manifest : removed) {
      Path version = folder.resolve(manifest.id());
      Folders.delete(version);
      if (Files.exists(version)) {
        throw new BadInputException(version + " cannot be deleted.");
      }
    }
    return removed;
  }

  /** Two commands may install the same version at once. */
  private static void placeSource(Path source, Path target, Manifest manifest) throws IOException {
    if (Files.exists(target.resolve(MANIFEST)) && !isIntact(target, manifest)) {
      Folders.delete(target.resolve(SOURCE));
    }
    try {
      Files.createDirectories(target);
      Files.move(source, target.resolve(SOURCE), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!isIntact(target, manifest)) {
        throw e;
      }
    }
  }

  /** Nothing if it is no manifest, or not that of its folder. */
  private static Optional<Program> read(Path file) {
    Path version = file.resolveSibling("");
    try {
      Manifest manifest = JSON.readValue(file.toFile(), Manifest.class);
      return version.endsWith(manifest.id())
          ? Optional.of(
              new Program(manifest, () -> snapshot(version, manifest), version.resolve(SOURCE)))
          : Optional.empty();
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  private static boolean isIntact(Path version, Manifest manifest) {
    return readSnapshot(version, manifest).isPresent();
  }

  private static Snapshot snapshot(Path version, Manifest manifest) {
    return readSnapshot(version, manifest)
        .orElseThrow(
            () ->
                new ProgramFailure(
                    "its copy in " + version + " was changed or removed. Run its spec again"));
  }

  private static Optional<Snapshot> readSnapshot(Path version, Manifest manifest) {
    List<SourceFile> files = new ArrayList<>();
    try {
      for (String path : manifest.files()) {
        Path file = version.resolve(SOURCE).resolve(path);
        files.add(new SourceFile(path, Files.readAllBytes(file), Files.isExecutable(file)));
      }
    } catch (IOException missing) {
      return Optional.empty();
    }
    return Optional.of(new Snapshot(manifest.entry(), files))
        .filter(snapshot -> snapshot.sha256().equals(manifest.sourceSha256()));
  }
}
