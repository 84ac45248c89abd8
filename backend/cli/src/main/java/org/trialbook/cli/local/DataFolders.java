package org.trialbook.cli.local;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Where a user's data is, unless they say otherwise. */
public final class DataFolders {
  /** The usual folder of plug-ins, in a data folder. */
  public static final String PLUGINS = "plugins";

  private DataFolders() {}

  /** Where this system keeps a user's application data. */
  public static Path usualPath() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    Path usual =
        System.getProperty("os.name").startsWith("Mac")
            ? home.resolve("Library/Application Support")
            : home.resolve(".local/share");
    return Stream.of("XDG_DATA_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(folder -> folder != null && !folder.isBlank())
        .findFirst()
        .map(Path::of)
        .orElse(usual)
        .resolve("trialbook");
  }
}
