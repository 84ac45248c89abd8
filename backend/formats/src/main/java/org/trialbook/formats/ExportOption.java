package org.trialbook.formats;

import static org.trialbook.analysis.option.OptionType.choice;

import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOption;

/** Declares what can be exported of a comparison. */
public final class ExportOption {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();

  public static final Option<ExportFormat> FORMAT =
      Option.of("format", choice(ExportFormat.class), "The kind of file to write.")
          .whenUnset("text, or svg if a figure is named")
          .declareIn(DECLARED);

  public static final Option<TableKind> TABLE =
      Option.of("table", choice(TableKind.class), "The one table to write.")
          .whenUnset("depends on the format")
          .declareIn(DECLARED);

  public static final Option<FigureKind> FIGURE =
      Option.of("figure", choice(FigureKind.class), "The figure to draw.")
          .whenUnset("the first that the comparison has")
          .declareIn(DECLARED);

  public static final Option<Boolean> WARNINGS_COLUMN =
      Option.of(
              "warnings-column",
              OptionType.onOrOff(),
              "Adds the column 'warnings' to a CSV file, with all warnings in its first line.")
          .byDefault(false)
          .declareIn(DECLARED);

  /** Every option that is declared above, and those of tables and figures. */
  public static final OptionSet ALL = DECLARED.build().and(TableOption.ALL).and(FigureOption.ALL);

  private ExportOption() {}
}
