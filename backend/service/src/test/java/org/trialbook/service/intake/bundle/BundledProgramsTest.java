package org.trialbook.service.intake.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.trialbook.api.campaign.Replay;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramFolder;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.service.TestLab;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.PluginFolder;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.service.run.Replays;
import org.trialbook.store.archive.ArchiveWriter;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Runs;
import org.trialbook.testing.Prerequisites;

@QuarkusTest
class BundledProgramsTest {
  private static final String SOURCE =
      """
      #include <stdio.h>
      #include "trialbook.h"
      void optimize(trialbook_problem *problem) {
        puts("on my way");
        for (;;) trialbook_evaluate(problem, (double[2]){trialbook_uniform(), 0});
      }
      """;
  private static final String SPEC =
      "{name: travels, runs: 2, budget: 9, algorithms: [traveller], problems: [{suite: yao, functions: 1, dimensions: 2}]}";

  @Inject TestLab lab;
  @Inject Catalogs catalogs;
  @Inject Campaigns campaigns;
  @Inject Runs runs;
  @Inject Replays replays;
  @Inject ProgramStore programs;
  @Inject Sql sql;

  @ConfigProperty(name = PluginFolder.SETTING)
  String plugins;

  @Test
  void aBundleBringsSourceAndOutputButNothingThatCanRun() throws IOException {
    byte[] bundle = bundleOfAProgramThatThisLabLacks();

    assertThatThrownBy(() -> lab.importFile("forged", ".zip", withOtherSource(bundle)))
        .hasMessageContaining("the source of traveller.c does not match its version");
    lab.importFile("arrived", ".zip", bundle);
    catalogs.lookForChanges();

    long run = runs.idsOf(campaigns.idOf("arrived"))[0];
    StoredProgram program = programs.find(runs.get(run).configuration()).orElseThrow();
    assertThat(programs.files(program).get(0).text()).contains(SOURCE);
    assertThat(programs.report(run).orElseThrow().output()).isEqualTo("on my way\n");
    assertThat(replays.replay(run, TestLab.ME).outcome()).isEqualTo(Replay.Outcome.OTHER_VERSION);
    assertThatThrownBy(() -> lab.run(SPEC.replace("traveller", program.manifest().id())))
        .hasMessageContaining("is not installed here");
  }

  private byte[] bundleOfAProgramThatThisLabLacks() throws IOException {
    Prerequisites.program("cc");
    Path own = Files.createTempDirectory("traveller");
    ProgramFolder folder = new ProgramFolder(Path.of(plugins));
    try (ProgramRunner runner = new ProgramRunner(folder.builds(), System.getenv())) {
      Program program =
          runner.load(ProgramSpec.ofFile(Files.writeString(own.resolve("traveller.c"), SOURCE)));
      folder.install(program);
      catalogs.lookForChanges();
      return lab.bundleFromElsewhere(SPEC);
    } finally {
      Folders.delete(own);
      folder.remove("traveller");
      sql.query("delete from program where name = 'traveller.c'").execute();
    }
  }

  /** With valid checksums. */
  private static byte[] withOtherSource(byte[] bundle) throws IOException {
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    ArchiveWriter archive = new ArchiveWriter(forged);
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bundle))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String text =
            new String(zip.readAllBytes(), UTF_8).replace(base64(SOURCE), base64("other"));
        if (entry.getName().contains(".json")) {
          archive.add(entry.getName(), out -> out.write(text.getBytes(UTF_8)));
        }
      }
    }
    archive.finish();
    return forged.toByteArray();
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
