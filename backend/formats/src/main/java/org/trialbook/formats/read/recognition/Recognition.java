package org.trialbook.formats.read.recognition;

import java.util.List;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.Layout;

/** What became of the search for one table's layout. */
public sealed interface Recognition {
  FoundTable found();

  /**
   * The table has a layout.
   *
   * @param options the user's, with those of the tool that wrote the table
   * @param rivals other readings that are less likely, but not ruled out
   */
  record Recognised(
      FoundTable found, Family family, Layout layout, ReadOptions options, List<Candidate> rivals)
      implements Recognition {}

  /** The table has no plausible layout, or several. */
  record Refused(FoundTable found, BadInputException cause) implements Recognition {}
}
