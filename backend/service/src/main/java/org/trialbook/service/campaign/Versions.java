package org.trialbook.service.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Sql;

/**
 * The versions of the algorithms and suites that a campaign started with, by name. A program is not
 * among them, since a campaign may have several versions of one.
 */
record Versions(Map<String, String> algorithms, Map<String, String> suites) {
  static Versions of(long campaignId, Sql sql) {
    Versions versions = none();
    sql.query(
            """
            select distinct algorithm, version, suite, suite_version,
              (algorithm, version) in (select name, version from program) as is_program
            from campaign_run
            join run on run.id = run_id
            join configuration on configuration.id = configuration_id
            where campaign_id = :campaign
            """)
        .with("campaign", campaignId)
        .forEach(
            row -> {
              if (!row.flag("is_program")) {
                versions.algorithms.put(row.text("algorithm"), row.text("version"));
              }
              versions.suites.put(row.text("suite"), row.text("suite_version"));
            });
    return versions;
  }

  static Versions none() {
    return new Versions(new HashMap<>(), new HashMap<>());
  }

  /** A sentence for each algorithm and suite that the catalog has in another version. */
  List<String> outdatedBy(Catalog catalog) {
    List<String> notes = new ArrayList<>();
    catalog
        .algorithms()
        .forEach(
            present -> note(present.name(), present.version(), algorithms).ifPresent(notes::add));
    catalog
        .suites()
        .forEach(present -> note(present.name(), present.version(), suites).ifPresent(notes::add));
    return notes;
  }

  private static Optional<String> note(String name, String present, Map<String, String> kept) {
    String advice =
        "These results are of %s version %s, which has since been replaced by %s. To run that, give the spec another name.";
    return Optional.ofNullable(kept.get(name))
        .filter(version -> !version.equals(present))
        .map(version -> advice.formatted(name, version, present));
  }

  /** The entry, in the campaign's version of its algorithm if it has one. */
  CampaignSpec.Entry keep(CampaignSpec.Entry entry) {
    Configuration written = entry.configuration();
    String version = algorithms.getOrDefault(written.algorithm(), written.version());
    Configuration kept = new Configuration(written.algorithm(), version, written.parameters());
    return new CampaignSpec.Entry(entry.label(), kept, entry.swept());
  }
}
