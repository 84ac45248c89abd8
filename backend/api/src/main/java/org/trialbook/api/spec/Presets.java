package org.trialbook.api.spec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.trialbook.api.Limits;
import org.trialbook.core.Names;

/** The spec files that come with the product: the papers' experiments and the suites' protocols. */
public final class Presets {
  private Presets() {}

  /**
   * A spec file.
   *
   * @param text the file, which a user can save and edit
   */
  public record Preset(String name, String description, String text) {}

  /** All of them, in the order of {@code presets/index.txt}. */
  public static List<Preset> all() {
    return resource("index.txt").lines().map(Presets::load).toList();
  }

  public static Optional<Preset> find(String name) {
    return Names.find(name, all(), Preset::name);
  }

  /** The preset of this name; bad input if there is none. */
  public static Preset named(String name) {
    return Names.require("preset", name, all(), Preset::name);
  }

  private static Preset load(String name) {
    String text = resource(name + ".yaml");
    return new Preset(
        name, SpecNode.parse(text, Limits.DEFAULT).require("description").text(), text);
  }

  private static String resource(String file) {
    try (InputStream in = Presets.class.getResourceAsStream("presets/" + file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
