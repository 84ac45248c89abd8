package org.trialbook.formats.read.recognition;

import java.util.List;
import org.trialbook.formats.read.layout.ResultColumn;

/**
 * Columns that may be a table's results, with the points for that.
 *
 * @param kind how they were picked
 */
record Choice(List<ResultColumn> columns, Kind kind, int points) {
  /** What the headings of the columns are. */
  enum Kind {
    /** They say what was measured, as "error" and "mean" do. */
    MEASURES,
    /** They name algorithms, functions, runs or steps. */
    NAMES,
    /** There are none. */
    UNHEADED,
    /** There are none, and the columns are statistics in a known order. */
    UNHEADED_STATISTICS
  }
}
