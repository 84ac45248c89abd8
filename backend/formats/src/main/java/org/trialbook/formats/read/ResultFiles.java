package org.trialbook.formats.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.BudgetCut;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Summaries;
import org.trialbook.formats.exchange.CecCheckpoints;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.preview.LayoutPreview;

/**
 * Reads other tools' results from a file, a folder or an archive, whose format it detects. The same
 * input and options always give the same runs in the same order, no two of them with the same
 * algorithm, problem and repetition.
 */
public final class ResultFiles {
  private static final int LONGEST_UNTHINNED_CURVE = 200;

  private final Catalog catalog;
  private final ReadLimits limits;

  /** Makes a reader that takes suites' checkpoints from the catalog. It serves any thread. */
  public ResultFiles(Catalog catalog, ReadLimits limits) {
    this.catalog = catalog;
    this.limits = limits;
  }

  /**
   * Hands over each run as soon as it is read, and keeps none.
   *
   * @param path its own name matters, since it may give an algorithm or a function; an index file
   *     may name data files below its folder
   * @throws BadInputException perhaps after some runs, which the caller should then discard
   */
  public Findings read(Path path, ReadOptions options, Consumer<ImportedRun> runs) {
    Reading reading = new Reading(options, limits, catalog, runs);
    try (InputFiles files = InputFiles.of(path, reading)) {
      List<ResultFormat> formats = new FormatDispatch(files, reading).readAll();
      return reading.finish(FileNames.stem(files.name()), formats);
    }
  }

  /**
   * The first rows of the input's tables, with what each part would be read as. A table whose
   * layout is unclear is no error here: its preview has the readings to choose from.
   */
  public LayoutPreview preview(Path path, ReadOptions options) {
    Reading reading = new Reading(options, limits, catalog, run -> {});
    try (InputFiles files = InputFiles.of(path, reading)) {
      return LayoutPreview.of(new FormatDispatch(files, reading).recognise(), options);
    }
  }

  /** Reads everything into memory, with long curves thinned as those of stored runs are. */
  public LoadedResults load(Path path, ReadOptions options) {
    return load(path, options, null);
  }

  /** The same, with curves that are exact at the cut too, if there is one. */
  public LoadedResults load(Path path, ReadOptions options, @Nullable BudgetCut cut) {
    List<RunRecord> runs = new ArrayList<>();
    Findings found =
        read(
            path,
            options,
            imported ->
                runs.add(imported.run().toBuilder().curve(summaryOf(imported.run(), cut)).build()));
    return LoadedResults.of(runs, found);
  }

  /** A run's curve, thinned if it is long. */
  public Curve summaryOf(RunRecord run, @Nullable BudgetCut cut) {
    if (run.curve().size() <= LONGEST_UNTHINNED_CURVE) {
      return run.curve();
    }
    long budget = run.budget() > 0 ? run.budget() : run.evaluations();
    LongFunction<long[]> checkpoints = end -> CecCheckpoints.of(catalog, run.problem(), end);
    long early = cut == null ? budget : cut.evaluations(budget, run.problem().dimension());
    return Summaries.thin(run.curve(), budget, early, checkpoints);
  }
}
