package org.trialbook.api.report;

import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.api.Download;
import org.trialbook.formats.ComparisonExport;
import org.trialbook.formats.ExportRequest;

/** A comparison's exports as files to download. */
public final class ComparisonFiles {
  private ComparisonFiles() {}

  /** A comparison as a file. What it lacks is refused now, and not while the file is read. */
  public static Download export(Comparison comparison, ExportRequest request, String name) {
    byte[] content = ComparisonExport.bytes(comparison, request);
    return new Download(
        request.fileName(name),
        request.mediaType(),
        out -> out.write(content),
        ComparisonExport.warnings(comparison, request));
  }
}
