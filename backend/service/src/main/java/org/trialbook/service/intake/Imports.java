package org.trialbook.service.intake;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.preview.LayoutPreview;
import org.trialbook.service.access.Actor;
import org.trialbook.service.intake.bundle.Bundles;
import org.trialbook.service.intake.files.FileImports;

/** Imports a file by its kind: another lab's bundle, or another tool's results. */
@ApplicationScoped
public class Imports {
  private final FileImports files;
  private final Bundles bundles;

  Imports(FileImports files, Bundles bundles) {
    this.files = files;
    this.bundles = bundles;
  }

  /** The first rows of a file's tables, with the role of each part. */
  public LayoutPreview layout(Path file, ReadOptions options) {
    return files.layout(file, options);
  }

  /** Reads a file of results, and stores nothing. */
  public FileImports.Preview preview(Path file, ReadOptions options) {
    return files.preview(file, options);
  }

  /**
   * Stores all of the file, or nothing.
   *
   * @param name null for the file's own
   */
  public ImportOutcome store(Path file, ReadOptions options, @Nullable String name, Actor actor) {
    actor.require(Role.MEMBER);
    if (!Bundles.isBundle(file)) {
      return files.store(file, options, name, actor);
    }
    requireNoOptions(options);
    return bundles.importFrom(file, name, actor);
  }

  private static void requireNoOptions(ReadOptions options) {
    Set<String> given = options.toParameters().keySet();
    if (!given.isEmpty()) {
      throw new BadInputException(
          "A bundle leaves nothing open, and takes no reading options: "
              + String.join(", ", given)
              + ".");
    }
  }
}
