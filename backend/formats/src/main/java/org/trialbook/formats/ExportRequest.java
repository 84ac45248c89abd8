package org.trialbook.formats;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.figure.FigureOptions;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionValues;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOption;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.ExportFormat.Content;

/** What to export of a comparison, and how: the values of each {@link ExportOption}. */
public record ExportRequest(OptionValues values) {

  private static final Pattern UNSAFE_IN_FILE_NAME = Pattern.compile("[^A-Za-z0-9_]+");
  private static final int LONGEST_NAME = 100;

  /** Without a format, a figure comes as SVG and all else as text. */
  public ExportRequest {
    boolean namesFigure = values.find(ExportOption.FIGURE).isPresent();
    ExportFormat format =
        values.find(ExportOption.FORMAT).orElse(namesFigure ? ExportFormat.SVG : ExportFormat.TEXT);
    values = values.with(ExportOption.FORMAT, format);
    requireContent(values, ExportOption.TABLE, Content.TABLES);
    requireContent(values, ExportOption.FIGURE, Content.FIGURE);
    requireContent(values, FigureOption.PROBLEM, Content.FIGURE);
  }

  /** A format with all its defaults. */
  public static ExportRequest of(ExportFormat format) {
    return new ExportRequest(ExportOption.ALL.defaults().with(ExportOption.FORMAT, format));
  }

  /**
   * Reads a request from text. A blank value leaves a parameter unset.
   *
   * @throws BadInputException for an unknown name or a value that is not allowed
   */
  public static ExportRequest fromParameters(Map<String, String> parameters) {
    return new ExportRequest(ExportOption.ALL.parse(parameters));
  }

  /** The format and whatever differs from its defaults, as {@link #fromParameters} reads them. */
  public Map<String, String> toParameters() {
    return values.toParameters();
  }

  public ExportFormat format() {
    return values.get(ExportOption.FORMAT);
  }

  /** Null for the format's default: an overview, or in CSV and JSON a row for each cell. */
  public @Nullable TableKind table() {
    return values.find(ExportOption.TABLE).orElse(null);
  }

  /** Null for the first figure that the comparison has. */
  public @Nullable FigureKind figure() {
    return values.find(ExportOption.FIGURE).orElse(null);
  }

  public TableOptions tableOptions() {
    return new TableOptions(values.only(TableOption.ALL));
  }

  public FigureOptions figureOptions() {
    return new FigureOptions(values.only(FigureOption.ALL));
  }

  /** The value of a Content-Type header. */
  public String mediaType() {
    return format().mediaType();
  }

  /**
   * A file name for the export of a comparison with this name. It has only ASCII letters, digits,
   * hyphens and underscores before its extension, so it is safe in a header and in LaTeX.
   */
  public String fileName(String comparisonName) {
    ExportFormat format = format();
    String name = safe(comparisonName);
    String suffix = format.content() == Content.WHOLE ? format.toString() : "";
    String stem =
        Stream.of(
                name.isEmpty() ? "comparison" : name,
                table(),
                figure(),
                figureOptions().problem(),
                suffix)
            .map(part -> safe(Objects.toString(part, "")))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("-"));
    return stem + "." + format.extension();
  }

  private static String safe(String text) {
    String safe = UNSAFE_IN_FILE_NAME.matcher(text).replaceAll(" ");
    return safe.substring(0, Math.min(safe.length(), LONGEST_NAME)).strip().replace(' ', '-');
  }

  private static void requireContent(OptionValues values, Option<?> option, Content needed) {
    ExportFormat format = values.get(ExportOption.FORMAT);
    if (values.find(option).isPresent() && format.content() != needed) {
      String formats =
          ExportFormat.of(needed).stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw new BadInputException(
          "The format " + format + " takes no " + option + ". These formats do: " + formats + ".");
    }
  }
}
