package org.trialbook.service.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.store.db.Sql;

/** The jars that made runs under release 0.1.0, which took a jar's version from its whole file. */
@ApplicationScoped
class ReleasedJars {
  private final Sql sql;
  private volatile @Nullable Set<String> fileHashes;

  ReleasedJars(Sql sql) {
    this.sql = sql;
  }

  /** Read once, since only a migration writes them. */
  Set<String> fileHashes() {
    Set<String> known = fileHashes;
    if (known == null) {
      known =
          Set.copyOf(
              sql.query("select file_hash from released_jar").list(row -> row.text("file_hash")));
      fileHashes = known;
    }
    return known;
  }
}
