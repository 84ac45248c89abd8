package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOptions;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.api.Download;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportRequest;
import picocli.CommandLine.Option;

/** What a command exports, and where to. */
class OutputOptions {
  private final Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A file or a folder. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "Tables: text (default), md, latex, html, csv, json, xlsx. Figures: svg, pdf, png. For a paper: paper, methods, bibtex.")
  void format(String name) {
    parameters.put("format", name);
  }

  @Option(
      names = "--table",
      paramLabel = "T",
      completionCandidates = TableNames.class,
      description = "One table: ${COMPLETION-CANDIDATES}.")
  void table(String name) {
    parameters.put("table", name);
  }

  @Option(
      names = "--figure",
      paramLabel = "F",
      completionCandidates = FigureNames.class,
      description = "One figure: ${COMPLETION-CANDIDATES}.")
  void figure(String name) {
    parameters.put("figure", name);
  }

  @Option(names = "--digits", paramLabel = "N", description = "Significant digits in tables.")
  void digits(String count) {
    parameters.put("digits", count);
  }

  @Option(
      names = "--effect",
      paramLabel = "E",
      completionCandidates = EffectNames.class,
      description = "The effect size beside each mark: ${COMPLETION-CANDIDATES}.")
  void effect(String name) {
    parameters.put("effect", name);
  }

  @Option(
      names = "--problem",
      paramLabel = "P",
      description = "The one problem that a figure shows, such as F9. Default: all.")
  void problem(String name) {
    parameters.put("problem", name);
  }

  @Option(
      names = "--curve",
      paramLabel = "C",
      completionCandidates = CurveNames.class,
      description = "What a convergence figure draws: ${COMPLETION-CANDIDATES}.")
  void curve(String name) {
    parameters.put("curve", name);
  }

  Map<String, String> parameters() {
    return parameters;
  }

  /** What to export of a comparison; bad input if the flags do not make that. */
  ExportRequest request() {
    return ExportRequest.fromParameters(parameters);
  }

  /** Refuses now what would otherwise be refused only after a long wait. */
  void checkForComparison() {
    request();
    if (out != null) {
      OutputFiles.checkWritable(out);
    }
  }

  /** Whether the result is the plain overview on standard output. */
  boolean isPlainText() {
    return out == null && request().format() == ExportFormat.TEXT && request().table() == null;
  }

  void deliver(Download download) throws IOException {
    boolean binary = !download.mediaType().matches(".*(text/|json|xml$|charset).*");
    // A binary file would garble a terminal, so it goes into the current folder.
    Path target =
        out == null && binary && Boolean.getBoolean("trialbook.output-is-terminal")
            ? Path.of(".")
            : out;
    if (target == null || target.toString().equals("-")) {
      OutputFiles.writeToStandardOutput(download);
    } else if (wantsFolder(download, target)) {
      System.err.println("Wrote " + OutputFiles.unpack(download, target));
    } else {
      System.err.println("Wrote " + OutputFiles.write(download, target));
    }
  }

  /** Other tools read folders, so their zip is unpacked at a new path that has no extension. */
  private boolean wantsFolder(Download download, Path target) {
    boolean forOtherTool =
        parameters.getOrDefault("format", "").matches("(?i)coco|iohprofiler|cec");
    return forOtherTool
        && download.fileName().endsWith(".zip")
        && !Files.exists(target)
        && !String.valueOf(target.getFileName()).contains(".");
  }

  /** An enum's words, for the help text. */
  private abstract static class Words implements Iterable<String> {
    private final List<String> words;

    Words(Object[] constants) {
      words = Arrays.stream(constants).map(String::valueOf).toList();
    }

    @Override
    public Iterator<String> iterator() {
      return words.iterator();
    }
  }

  static class TableNames extends Words {
    TableNames() {
      super(TableKind.values());
    }
  }

  static class FigureNames extends Words {
    FigureNames() {
      super(FigureKind.values());
    }
  }

  static class EffectNames extends Words {
    EffectNames() {
      super(TableOptions.EffectSize.values());
    }
  }

  static class CurveNames extends Words {
    CurveNames() {
      super(FigureOptions.CurveKind.values());
    }
  }
}
