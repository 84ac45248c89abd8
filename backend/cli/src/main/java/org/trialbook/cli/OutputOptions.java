package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Download;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportOption;
import org.trialbook.formats.ExportRequest;
import org.trialbook.formats.table.PlainText;
import picocli.CommandLine.Option;

/** What a command exports, and where to. */
class OutputOptions extends OptionFlags {

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A file or a folder. Default: standard output.")
  private @Nullable Path out;

  OutputOptions() {
    super(ExportOption.ALL);
  }

  /** What to export of a comparison; bad input if the flags do not make that. */
  ExportRequest request() {
    return ExportRequest.fromParameters(parameters());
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
    if (!showsItsWarnings()) {
      download
          .warnings()
          .forEach(warning -> System.err.println("Warning: " + PlainText.oneLine(warning)));
    }
  }

  /** Text on standard output holds the warnings, so they are not printed a second time. */
  private boolean showsItsWarnings() {
    Map<String, String> given = parameters();
    String usual = given.containsKey(ExportOption.FIGURE.name()) ? "svg" : "text";
    return out == null
        && given.getOrDefault(ExportOption.FORMAT.name(), usual).equalsIgnoreCase("text");
  }

  /** Other tools read folders, so their zip is unpacked at a new path that has no extension. */
  private boolean wantsFolder(Download download, Path target) {
    boolean forOtherTool =
        parameters()
            .getOrDefault(ExportOption.FORMAT.flag(), "")
            .matches("(?i)coco|iohprofiler|cec");
    return forOtherTool
        && download.fileName().endsWith(".zip")
        && !Files.exists(target)
        && !String.valueOf(target.getFileName()).contains(".");
  }
}
