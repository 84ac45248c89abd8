package org.trialbook.formats.read.logs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;

/** What the readers of COCO and IOHprofiler share: their data files, and the budget they omit. */
public final class LoggedRuns {
  private final InputFiles files;
  private final Reading reading;
  private final Set<String> claimed = new HashSet<>();

  public LoggedRuns(InputFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
  }

  /** The data file that an index names; empty, with a warning, if it was not handed over. */
  Optional<TextFile> dataFile(InputFile index, Place place, String relative) {
    Optional<TextFile> found = companion(index, relative);
    if (found.isEmpty()) {
      reading.warn(place, "the index names a data file that is missing, whose runs are left out.");
    }
    return found;
  }

  /** A file that may lie beside a data file. */
  Optional<TextFile> companion(InputFile index, String relative) {
    Optional<InputFile> found = files.find(index, relative);
    found.ifPresent(file -> claimed.add(file.name()));
    return found.map(file -> file.text(reading));
  }

  /** Whether an index has named the file. */
  public boolean isClaimed(InputFile file) {
    return claimed.contains(file.name());
  }

  /** The length of a function's runs if they all have the same; else 0. */
  long proposeBudget(List<Long> lengths) {
    if (lengths.size() > 1 && lengths.get(0) > 0 && Set.copyOf(lengths).size() == 1) {
      String reason = "logs state none, so where a function's runs are equally long, that is taken";
      reading.leaveUnset(ReadOption.BUDGET, reason);
      return lengths.get(0);
    }
    reading.leaveUnset(ReadOption.BUDGET, "logs state no budget, and the runs do not show one");
    return 0;
  }

  /** The next run of a data file, which its index has announced. */
  static DataBlocks.Block announced(DataBlocks blocks, TextFile file) {
    if (!blocks.hasNext()) {
      throw Place.of(file.name()).error("it holds fewer runs than its index lists.");
    }
    DataBlocks.Block block = blocks.next();
    if (block.log().lastEvaluation() == 0) {
      throw block.place().error("the run has no rows.");
    }
    return block;
  }

  void warnOfSurplus(DataBlocks blocks, TextFile file) {
    if (blocks.hasNext()) {
      reading.warn(
          Place.of(file.name()), "a run that its index does not list as finished is left out.");
    }
  }

  /** A dimension or another small count that an index gives as text. */
  public static int count(Place place, String name, String text) {
    if (!text.matches("\\d{1,9}")) {
      throw place.error(name + " must be a whole number, but is " + Place.quote(text) + ".");
    }
    return Integer.parseInt(text);
  }

  /** Starts a run from its log. It takes the next free repetition. */
  public static RunRecord.Builder run(
      String algorithm, ProblemKey problem, BestSoFar log, long length) {
    return RunRecord.builder(algorithm, problem)
        .repetition(0)
        .evaluations(Math.max(length, log.lastEvaluation()))
        .result(log.best())
        .curve(log.curve());
  }
}
