package org.trialbook.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.spec.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook preset}. */
@Command(
    name = "preset",
    description = "List the presets, or print one as a spec to save and edit.")
class PresetCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Such as cobide-table1.")
  private @Nullable String name;

  @Mixin private UnusedServerOptions unused;

  @Override
  public void run() {
    if (name != null) {
      System.out.print(Presets.named(name).text());
      return;
    }
    Columns.print(
        List.of("NAME", "DESCRIPTION"),
        Presets.all().stream()
            .map(preset -> List.of(preset.name(), preset.description()))
            .toList());
  }
}
