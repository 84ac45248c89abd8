package org.trialbook.programs.source;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.programs.source.Snapshot.SourceFile;

/**
 * A snapshot of an author's files, and where they are.
 *
 * @param top the folder that the snapshot's paths are relative to
 * @param outside files that a command names by an absolute path, which cannot be copied
 */
public record LocalSource(Snapshot snapshot, Path top, List<Path> outside) {
  /** Reads the files that the spec names, and the local files that their code uses. */
  public static LocalSource read(ProgramSpec spec) {
    try {
      return spec.command().isEmpty() ? readFile(spec) : readCommand(spec);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + e.getInput() + "' cannot be a file's name here.", e);
    }
  }

  private static LocalSource readFile(ProgramSpec spec) {
    Path main = spec.folder().resolve(spec.file()).normalize();
    String name = String.valueOf(main.getFileName());
    if (!Files.isRegularFile(main)) {
      throw new BadInputException("There is no file " + main + ".");
    }
    Language language = Language.of(name).orElseThrow(() -> unknownLanguage(name));
    Path folder = main.resolveSibling("");
    Map<Path, byte[]> files = collect(language, folder, Stream.of(main), spec);
    Path top = commonFolder(folder, files);
    List<String> arguments = List.of();
    String points = "";
    if (language == Language.MATLAB) {
      String source = SourceText.read(Objects.requireNonNull(files.get(main)));
      MatlabSignature signature = MatlabSignature.of(name, source);
      arguments = signature.roles(spec.arguments());
      points = points(spec, signature);
    }
    requireNoMatlabSettings(spec, arguments);
    EntryPoint entry =
        new EntryPoint(language, relative(top, folder), name, List.of(), arguments, points);
    return new LocalSource(snapshot(entry, top, files), top, List.of());
  }

  private static LocalSource readCommand(ProgramSpec spec) {
    requireNoMatlabSettings(spec, List.of());
    Path folder = spec.folder();
    List<Path> named =
        spec.command().stream()
            .filter(word -> new File(word).isAbsolute() || new File(folder.toFile(), word).isFile())
            .map(Path::of)
            .toList();
    List<Path> local =
        named.stream().filter(path -> !path.isAbsolute()).map(folder::resolve).toList();
    List<Path> outside =
        named.stream().filter(path -> path.isAbsolute() && Files.isRegularFile(path)).toList();
    Map<Path, byte[]> files = collect(Language.COMMAND, folder, local.stream(), spec);
    Path top = commonFolder(folder, files);
    String name = nameOf(spec, local, outside);
    EntryPoint entry =
        new EntryPoint(
            Language.COMMAND, relative(top, folder), name, spec.command(), List.of(), "");
    return new LocalSource(snapshot(entry, top, files), top, outside);
  }

  /** Of {@code Rscript de.R}, it is de.R. */
  private static String nameOf(ProgramSpec spec, List<Path> local, List<Path> outside) {
    String fallback = outside.isEmpty() ? spec.command().get(0) : last(outside).toString();
    String path =
        Stream.concat(local.stream().map(Path::toString), spec.files().stream())
            .findFirst()
            .orElse(fallback);
    return new File(path).getName();
  }

  private static Path last(List<Path> paths) {
    return paths.get(paths.size() - 1);
  }

  private static Map<Path, byte[]> collect(
      Language language, Path folder, Stream<Path> named, ProgramSpec spec) {
    SourceCollector collector = new SourceCollector(language, folder);
    Stream.concat(named, spec.files().stream().map(spec.folder()::resolve))
        .map(Path::normalize)
        .forEach(collector::add);
    return collector.files();
  }

  private static String points(ProgramSpec spec, MatlabSignature signature) {
    if (spec.points().isEmpty()) {
      return signature.followsCecCode() ? "columns" : "";
    }
    return Names.require("layout of points", spec.points(), List.of("rows", "columns"), w -> w);
  }

  private static void requireNoMatlabSettings(ProgramSpec spec, List<String> arguments) {
    if (arguments.isEmpty() && !(spec.arguments().isEmpty() && spec.points().isEmpty())) {
      throw new BadInputException(
          "'arguments' and 'points' are only for a MATLAB function such as"
              + " ALG(N, MaxIter, lb, ub, dim, fobj).");
    }
  }

  private static BadInputException unknownLanguage(String name) {
    return new BadInputException(
        name
            + " is not a .py, .m, .c or .cpp file. A program in another language is started with"
            + " 'command', and speaks the protocol of docs/protocol.md.");
  }

  private static Path commonFolder(Path folder, Map<Path, byte[]> files) {
    Path common = folder;
    for (Path file : files.keySet()) {
      while (!file.startsWith(common)) {
        common = Objects.requireNonNull(common.getParent());
      }
    }
    return common;
  }

  private static Snapshot snapshot(EntryPoint entry, Path top, Map<Path, byte[]> files) {
    return new Snapshot(
        entry,
        files.entrySet().stream()
            .map(file -> sourceFile(top, file.getKey(), file.getValue()))
            .sorted(Comparator.comparing(SourceFile::path))
            .toList());
  }

  private static SourceFile sourceFile(Path top, Path file, byte[] content) {
    return new SourceFile(relative(top, file), content, Files.isExecutable(file));
  }

  private static String relative(Path top, Path path) {
    return top.relativize(path).toString().replace(File.separatorChar, '/');
  }
}
