package org.trialbook.service.comparison;

import java.util.Map;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionValues;
import org.trialbook.formats.ExportOption;
import org.trialbook.formats.ExportRequest;

/** A URL's parameters, told apart into how to compare and what to export. */
public record ExportQuery(ComparisonOptions options, ExportRequest request) {
  private static final OptionSet OPTIONS = ExportOption.ALL.and(ComparisonOption.ALL);

  public static ExportQuery fromParameters(Map<String, String> parameters) {
    OptionValues values = OPTIONS.parse(parameters);
    return new ExportQuery(
        new ComparisonOptions(values.only(ComparisonOption.ALL)),
        new ExportRequest(values.only(ExportOption.ALL)));
  }
}
