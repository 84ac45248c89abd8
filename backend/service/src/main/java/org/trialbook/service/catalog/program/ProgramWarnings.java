package org.trialbook.service.catalog.program;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.trialbook.programs.RunReport;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Query;
import org.trialbook.store.db.Sql;

/** What the reader of a campaign's results must know of its programs. */
@ApplicationScoped
public class ProgramWarnings {
  private static final String FINISHED_RUNS =
      """
       from campaign_run
      join run on run.id = campaign_run.run_id
      join configuration on configuration.id = configuration_id
      join program_run on program_run.run_id = run.id
      where campaign_id = :campaign and algorithm = :name and version = :version and status = 'finished'
      """;
  private static final String ADVICE =
      " Take every random number from the generators that Trialbook seeds, and seed none yourself.";

  private final Sql sql;
  private final ProgramStore store;

  ProgramWarnings(Sql sql, ProgramStore store) {
    this.sql = sql;
    this.store = store;
  }

  public List<String> of(long campaignId) {
    List<String> warnings = new ArrayList<>();
    for (StoredProgram program : store.ofCampaign(campaignId)) {
      if (program.varies()) {
        warnings.add(
            program.describe()
                + " gave two different runs for one seed, so its runs are neither reused nor"
                + " replayed."
                + ADVICE);
      }
      if (ignoresSeed(campaignId, program)) {
        warnings.add(
            program.describe()
                + " gave the very same run for different seeds. Such runs are not independent, and"
                + " no test on them is valid."
                + ADVICE);
      }
      warnings.addAll(otherSoftware(campaignId, program));
      warnings.addAll(note(campaignId, program));
    }
    return warnings;
  }

  private boolean ignoresSeed(long campaignId, StoredProgram program) {
    String twins =
        "select count(*)"
            + FINISHED_RUNS
            + """
            and evaluations > 1
            group by configuration_id, suite, function, instance, dimension, trace_sha256
            having count(distinct seed) > 1 limit 1
            """;
    return query(twins, campaignId, program).count() > 0;
  }

  /** Libraries are no part of a version, so runs from before an upgrade are reused. */
  private List<String> otherSoftware(long campaignId, StoredProgram program) {
    List<String> changes =
        query("select distinct software" + FINISHED_RUNS, campaignId, program)
            .list(row -> new RunReport("", Json.readTexts(row.text("software"))))
            .stream()
            .flatMap(report -> report.changesTo(program.manifest().software()).stream())
            .distinct()
            .sorted()
            .toList();
    return changes.isEmpty()
        ? List.of()
        : List.of(
            "Runs of %s were computed with other software than it was last submitted with: %s."
                .formatted(program.describe(), String.join("; ", changes)));
  }

  /** One run's note stands for all, since they differ only in their numbers. */
  private List<String> note(long campaignId, StoredProgram program) {
    String first =
        "select split_part(output, chr(10), 1) as note"
            + FINISHED_RUNS
            + "and starts_with(output, :mark) order by run.id limit 1";
    return query(first, campaignId, program)
        .with("mark", RunReport.NOTE)
        .list(
            row -> program.describe() + ": " + row.text("note").substring(RunReport.NOTE.length()));
  }

  private Query query(String text, long campaignId, StoredProgram program) {
    return sql.query(text)
        .with("campaign", campaignId)
        .with("name", program.name())
        .with("version", program.version());
  }
}
