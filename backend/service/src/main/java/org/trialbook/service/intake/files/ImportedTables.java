package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.SourceNames;
import org.trialbook.service.published.PublishedLibrary;

/** Stores the published tables of an import, in the caller's transaction. */
@ApplicationScoped
class ImportedTables {
  private final PublishedLibrary published;
  private final SourceNames names;

  ImportedTables(PublishedLibrary published, SourceNames names) {
    this.published = published;
    this.names = names;
  }

  /** A table's name in the lab, which may have had it already. */
  record Placement(String name, boolean isNew) {}

  Placement place(PublishedTable table, @Nullable String wantedName, Actor actor) {
    Optional<PublishedTable> same =
        published.all().stream()
            .filter(known -> known.entries().equals(table.entries()))
            .filter(known -> wantedName == null || known.name().equalsIgnoreCase(wantedName))
            .findFirst();
    if (same.isPresent()) {
      return new Placement(same.get().name(), false);
    }
    String name = names.free(wantedName, table.name());
    String title = table.title().equals(table.name()) ? name : table.title();
    published.add(
        new PublishedTable(
            name, title, table.citation(), table.reference(), table.notes(), table.entries()),
        actor);
    return new Placement(name, true);
  }
}
