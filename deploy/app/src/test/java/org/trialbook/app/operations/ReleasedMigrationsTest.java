package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.testing.Prerequisites;

/** Flyway refuses a database whose migrations differ from the program's, even in a comment. */
class ReleasedMigrationsTest {
  private static final Path MIGRATIONS =
      Prerequisites.repository().resolve("migrations/src/main/resources/db/migration");

  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#complete")
  void aReleasedMigrationIsNeverEdited(Fixture fixture) throws IOException {
    assertThat(Files.readAllLines(fixture.folder().resolve("migrations.sha256")))
        .map(line -> line.split("  "))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(MIGRATIONS.resolve(line[1])).hasDigest("SHA-256", line[0]));
  }
}
