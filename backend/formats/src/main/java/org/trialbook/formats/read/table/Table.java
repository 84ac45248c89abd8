package org.trialbook.formats.read.table;

import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.input.InputFile;

/**
 * A text table or a sheet, with the names that may say what it is about.
 *
 * @param title the file's name without its extension, or the name of a sheet that has siblings
 * @param folders the input's own name and the folders within it
 */
public record Table(InputFile file, Grid grid, String title, String folders) {
  public Place place() {
    return Place.of(grid.name());
  }
}
