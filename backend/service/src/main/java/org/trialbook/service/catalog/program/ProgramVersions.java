package org.trialbook.service.catalog.program;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.trialbook.programs.change.Changes;
import org.trialbook.store.NotFoundException;

/** The stored versions of a program, in the order in which the lab first saw them. */
@ApplicationScoped
public class ProgramVersions {
  private final ProgramStore store;

  ProgramVersions(ProgramStore store) {
    this.store = store;
  }

  public StoredProgram get(String name, String version) {
    return store
        .find(name, version)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This lab has no version '%s' of a program '%s'.".formatted(version, name)));
  }

  /** The version before this one; nothing for the first. */
  public Optional<StoredProgram> before(StoredProgram program) {
    List<StoredProgram> earlier =
        store.versionsOf(program.name()).stream()
            .takeWhile(each -> !each.version().equals(program.version()))
            .toList();
    return earlier.isEmpty() ? Optional.empty() : Optional.of(earlier.get(earlier.size() - 1));
  }

  public Changes changes(StoredProgram from, StoredProgram to) {
    return Changes.between(from.manifest(), store.files(from), to.manifest(), store.files(to));
  }
}
