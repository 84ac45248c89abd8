package org.trialbook.service.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.CampaignSpec.Entry;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/**
 * The columns of a campaign whose program has been edited since. Each stays beside the new version,
 * with its own version in its label. Its failed runs are let go, since no retry could mend them,
 * and so is a column that has no finished run.
 */
final class EarlierVersions {
  private static final int LABEL_DIGITS = 7;

  private final List<Entry> columns = new ArrayList<>();
  private final List<String> caveats = new ArrayList<>();
  private final Set<Long> released = new HashSet<>();
  private final Set<Repetition> repetitions = new HashSet<>();
  private int runCount;

  private record Repetition(ProblemKey problem, int number) {}

  private EarlierVersions() {}

  static EarlierVersions none() {
    return new EarlierVersions();
  }

  /** Those of a campaign that this spec is submitted to. */
  static EarlierVersions of(Campaign campaign, CampaignSpec spec, Catalog catalog, Runs runs) {
    EarlierVersions earlier = none();
    List<CampaignEntry> replaced =
        campaign.entries().stream().filter(entry -> isReplaced(entry, spec, catalog)).toList();
    if (replaced.isEmpty()) {
      return earlier;
    }
    Map<Configuration, List<RunInfo>> held = new HashMap<>();
    replaced.forEach(entry -> held.put(entry.configuration.toConfiguration(), new ArrayList<>()));
    runs.forEachOf(
        campaign.id,
        false,
        (run, summary) -> {
          earlier.repetitions.add(new Repetition(run.problem(), run.repetition()));
          held.getOrDefault(run.configuration(), new ArrayList<>()).add(run);
        });
    earlier.runCount = held.values().stream().mapToInt(List::size).sum();
    replaced.forEach(
        entry ->
            earlier.keep(
                entry, held.getOrDefault(entry.configuration.toConfiguration(), List.of())));
    return earlier;
  }

  private static boolean isReplaced(CampaignEntry entry, CampaignSpec spec, Catalog catalog) {
    Configuration old = entry.configuration.toConfiguration();
    List<Configuration> successors =
        spec.entries().stream()
            .map(Entry::configuration)
            .filter(next -> next.algorithm().equals(old.algorithm()))
            .filter(next -> catalog.findProgram(next).isPresent())
            .toList();
    if (entry.label.endsWith(suffix(old))) {
      return !successors.contains(old);
    }
    return !successors.isEmpty()
        && successors.stream().noneMatch(next -> next.version().equals(old.version()));
  }

  private void keep(CampaignEntry entry, List<RunInfo> runs) {
    if (runs.stream().noneMatch(run -> run.status() == RunStatus.FINISHED)) {
      runs.forEach(run -> released.add(run.id()));
      return;
    }
    Configuration configuration = entry.configuration.toConfiguration();
    String suffix = suffix(configuration);
    String label = entry.label.endsWith(suffix) ? entry.label : entry.label + suffix;
    columns.add(new Entry(label, configuration, List.of()));
    List<RunInfo> failed = runs.stream().filter(run -> run.status() == RunStatus.FAILED).toList();
    failed.forEach(run -> released.add(run.id()));
    if (!failed.isEmpty()) {
      caveats.add(
          "%s failed in %d of %d runs, which its column leaves out."
              .formatted(label, failed.size(), runs.size()));
    }
  }

  private static String suffix(Configuration configuration) {
    String version = configuration.version();
    return "@" + version.substring(0, Math.min(LABEL_DIGITS, version.length()));
  }

  List<Entry> columns() {
    return columns;
  }

  List<String> caveats() {
    return caveats;
  }

  /** How many of the campaign's runs are of these versions. */
  int runCount() {
    return runCount;
  }

  /** The ids of the runs that the campaign lets go. */
  Set<Long> released() {
    return released;
  }

  /** The columns that can still be computed. */
  List<Entry> installedIn(Catalog catalog) {
    return columns.stream()
        .filter(column -> catalog.findProgram(column.configuration()).isPresent())
        .toList();
  }

  /** The runs on problems and repetitions that are new to the campaign. */
  Stream<NewRun> newAmong(List<NewRun> planned) {
    return planned.stream()
        .filter(
            run ->
                !repetitions.contains(
                    new Repetition(run.setup().problem(), run.setup().repetition())));
  }
}
