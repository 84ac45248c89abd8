package org.trialbook.formats.read.input;

import java.nio.file.Path;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.Reading;

/**
 * One file of an input.
 *
 * @param name its path within the input, through any archives
 * @param path where its bytes are
 */
public record InputFile(String name, Path path) {
  public Place place() {
    return Place.of(name);
  }

  public TextFile text(Reading reading) {
    return TextFile.of(path, name, reading.options().encoding(), reading.limits().perFile());
  }
}
