package org.trialbook.app.promises;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.operations.Fixture;
import org.trialbook.app.operations.OldDatabase;

/** A client of a release finds its routes, options, spec fields and export columns unchanged. */
class RoutesIT {
  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#complete")
  void releasedRoutesSpecFieldsAndColumnsAreKept(Fixture release) throws IOException, SQLException {
    Path promises = release.folder().resolve("promises");
    Path plugins = Scratch.folder();
    Files.copy(promises.resolve("objective.yaml"), plugins.resolve("objective.yaml"));
    Program serve =
        Program.trialbook("serve", "--port", 0, "--workers", 0)
            .environment(OldDatabase.of(release).environment())
            .environment(Map.of("TRIALBOOK_PLUGINS", plugins.toString()));

    try (Server server = Server.start(serve)) {
      Api api = server.api().withToken(release.token());
      Promises routes = OpenApiPromises.of(api.get("/q/openapi?format=json").ok().json());
      Path requests = promises.resolve("requests.txt");
      assertAll(
          () -> routes.assertToKeep(release, "openapi.txt"),
          () -> CataloguePromises.of(api).assertToKeep(release, "catalogue.txt"),
          () -> ReleasedClient.send(requests, api).assertToKeep(release, "answers.txt"));
    }
  }
}
