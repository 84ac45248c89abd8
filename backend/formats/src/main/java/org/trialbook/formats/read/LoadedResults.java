package org.trialbook.formats.read;

import java.util.List;
import java.util.Map;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;

/**
 * An input in memory, ready to be compared.
 *
 * @param datasets one with all runs and the warnings as its notes; none if there are only published
 *     tables
 */
public record LoadedResults(List<Dataset> datasets, Findings findings) {
  public LoadedResults {
    datasets = List.copyOf(datasets);
  }

  /** The runs of an input, with what was found in it. */
  public static LoadedResults of(List<RunRecord> runs, Findings found) {
    if (runs.isEmpty()) {
      return new LoadedResults(List.of(), found);
    }
    List<DatasetColumn> columns =
        found.algorithms().stream()
            .map(label -> new DatasetColumn(label, null, Map.of(), found.name()))
            .toList();
    Dataset dataset =
        new Dataset(found.name(), columns, runs, found.maximize(), null, null, found.warnings());
    return new LoadedResults(List.of(dataset), found);
  }

  public List<PublishedTable> publishedTables() {
    return findings.publishedTables();
  }
}
