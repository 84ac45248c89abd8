package org.trialbook.formats.read;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.published.PublishedTable;

/**
 * What was found in an input, apart from the runs themselves.
 *
 * @param name the input's name without its extension
 * @param formats those that were read; more than one only for a folder, archive or workbook
 * @param algorithms those that have runs, in the order of their first
 * @param warnings what was left out, repaired or doubtful
 * @param description what was read, in one sentence
 * @param layout the options that read such an input in the same way again, by their names
 */
public record Findings(
    String name,
    List<ResultFormat> formats,
    List<String> algorithms,
    long runs,
    boolean maximize,
    List<Proposal> proposals,
    List<String> warnings,
    List<PublishedTable> publishedTables,
    String description,
    Map<String, String> layout) {
  public Findings {
    formats = List.copyOf(formats);
    algorithms = List.copyOf(algorithms);
    proposals = List.copyOf(proposals);
    warnings = List.copyOf(warnings);
    publishedTables = List.copyOf(publishedTables);
    // A server of release 0.1.0 sends neither.
    description = Objects.requireNonNullElse(description, "");
    layout =
        Collections.unmodifiableMap(
            new LinkedHashMap<>(Objects.requireNonNullElse(layout, Map.of())));
  }

  /** Which of the suite, the dimension and the budget some results lack. */
  public Set<Gap> gaps() {
    Set<Gap> gaps = EnumSet.noneOf(Gap.class);
    proposals.forEach(proposal -> proposal.gap().ifPresent(gaps::add));
    return gaps;
  }
}
