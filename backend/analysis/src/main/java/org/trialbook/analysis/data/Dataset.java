package org.trialbook.analysis.data;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one campaign or one result file, with what that source proposes for comparing them.
 *
 * @param columns in the order of the table's columns. The API keeps their released name
 * @param runs unfinished and failed ones too
 * @param reference the label to compare against; null for the first
 * @param zero the threshold below which errors count as 0; null for none
 * @param notes what a reader of any comparison must know, such as runs that a file lacked
 */
public record Dataset(
    String name,
    @JsonProperty("contenders") List<DatasetColumn> columns,
    List<RunRecord> runs,
    boolean maximize,
    @Nullable String reference,
    @Nullable Double zero,
    List<String> notes) {
  public Dataset {
    columns = List.copyOf(columns);
    runs = List.copyOf(runs);
    notes = List.copyOf(notes);
  }
}
