package org.trialbook.service.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.api.account.Role;
import org.trialbook.api.catalog.Installed;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.UnpackedFiles;
import org.trialbook.service.Upload;
import org.trialbook.service.access.Actor;

/** Checks the organisers' data of a suite, and stores it. */
@ApplicationScoped
public class SuiteInstaller {
  /** The files are checked in memory. The largest official set is about a tenth of this. */
  private static final long MOST_MEGABYTES = 256;

  private final Catalogs catalogs;
  private final SuiteDataStore store;
  private final ReadLimits limits;

  SuiteInstaller(Catalogs catalogs, SuiteDataStore store, ReadLimits limits) {
    this.catalogs = catalogs;
    this.store = store;
    this.limits = limits;
  }

  private record Checked(Suite suite, Map<String, byte[]> files) {}

  /** The names of the suites that take data. */
  public List<String> installable() {
    return catalogs.withoutData().suites().stream()
        .filter(InstallableSuite.class::isInstance)
        .map(Suite::name)
        .toList();
  }

  /** Installs from an uploaded archive. */
  public Installed install(String suiteName, InputStream archive, Actor actor) throws IOException {
    actor.require(Role.ADMIN);
    InstallableSuite bare = bare(suiteName);
    try (Upload upload = Upload.receive("upload", archive, limits)) {
      return store(bare, check(bare, upload.file()), actor);
    }
  }

  private InstallableSuite bare(String suiteName) {
    Suite suite = catalogs.withoutData().suite(suiteName);
    if (suite instanceof InstallableSuite installable) {
      return installable;
    }
    throw new BadInputException(
        suite.name()
            + " needs no data. These suites do: "
            + String.join(", ", installable())
            + ".");
  }

  /**
   * An archive may hold the data once for each language, or that of several years under the same
   * names. So each folder is tried by itself, and none is filled up from another.
   */
  private Checked check(InstallableSuite bare, Path archive) throws IOException {
    try (UnpackedFiles unpacked = UnpackedFiles.of(archive, limits)) {
      List<BadInputException> refusals = new ArrayList<>();
      for (List<UnpackedFiles.Entry> folder : fullestFirst(bare, unpacked)) {
        try {
          Map<String, byte[]> files = read(folder);
          return new Checked(bare.withData(files), files);
        } catch (BadInputException refusal) {
          refusals.add(refusal);
        }
      }
      if (refusals.isEmpty()) {
        throw new BadInputException(
            "Found none of the data files of "
                + bare.name()
                + " in it. "
                + bare.unavailable().orElse(""));
      }
      throw refusals.get(0);
    }
  }

  private static List<List<UnpackedFiles.Entry>> fullestFirst(
      InstallableSuite bare, UnpackedFiles unpacked) {
    Map<String, List<UnpackedFiles.Entry>> byFolder =
        unpacked.entries().stream()
            .filter(entry -> bare.needs(entry.name()))
            .collect(
                Collectors.groupingBy(
                    UnpackedFiles.Entry::folder, TreeMap::new, Collectors.toList()));
    return byFolder.values().stream()
        .sorted(Comparator.comparingInt(folder -> -folder.size()))
        .toList();
  }

  private static Map<String, byte[]> read(List<UnpackedFiles.Entry> folder) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    long bytes = 0;
    for (UnpackedFiles.Entry entry : folder) {
      bytes += Files.size(entry.content());
      if (bytes > MOST_MEGABYTES << 20) {
        throw new BadInputException("A suite's data is limited to " + MOST_MEGABYTES + " MB.");
      }
      files.put(entry.name(), Files.readAllBytes(entry.content()));
    }
    return files;
  }

  private synchronized Installed store(InstallableSuite bare, Checked checked, Actor actor) {
    catalogs.refresh();
    Suite present = catalogs.current().suite(bare.name());
    Suite offered = checked.suite();
    boolean hasData = present.unavailable().isEmpty();
    boolean changed = !hasData || !present.version().equals(offered.version());
    if (changed) {
      if (hasData) {
        requireNoneDropped(present, offered);
      }
      store.save(bare, offered.version(), checked.files(), actor);
      catalogs.refresh();
    }
    return new Installed(bare.name(), offered.version(), dimensionsOf(offered), changed);
  }

  /** A suite may have data for more dimensions than its protocol runs. They serve all functions. */
  private static List<Integer> dimensionsOf(Suite suite) {
    List<SuiteFunction> functions = suite.functions();
    Stream<Integer> listed =
        functions.stream()
            .flatMap(function -> function.dimensions().listed().stream())
            .filter(
                size ->
                    functions.stream().allMatch(function -> function.dimensions().allows(size)));
    return Stream.concat(suite.protocol().dimensions().stream(), listed)
        .distinct()
        .sorted()
        .toList();
  }

  private static void requireNoneDropped(Suite present, Suite offered) {
    for (int dimension : dimensionsOf(present)) {
      if (!dimensionsOf(offered).contains(dimension)) {
        throw new BadInputException(
            "This data lacks D = %s, which %s has now. The installed data is kept."
                .formatted(dimension, present.name()));
      }
    }
  }
}
