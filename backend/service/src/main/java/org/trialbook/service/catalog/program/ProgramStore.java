package org.trialbook.service.catalog.program;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.RunReport;
import org.trialbook.programs.source.Snapshot;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.store.archive.ArchiveJson;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Query;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Keeps the sources of programs and the output of their runs, to be read and never to be run. */
@ApplicationScoped
public class ProgramStore {
  private static final String THE_VERSION = " where name = :name and version = :version";

  private final Sql sql;

  ProgramStore(Sql sql) {
    this.sql = sql;
  }

  /** A version of a program, and the labels of the columns that a campaign has of it. */
  public record VersionInCampaign(String name, String version, List<String> labels) {}

  /** The program of a configuration; nothing for a built-in algorithm or a jar's. */
  public Optional<StoredProgram> find(Configuration configuration) {
    return find(configuration.algorithm(), configuration.version());
  }

  public Optional<StoredProgram> find(String name, String version) {
    return about("select * from program" + THE_VERSION, name, version).first(ProgramStore::read);
  }

  /** The oldest first. */
  public List<StoredProgram> versionsOf(String name) {
    return sql.query("select * from program where name = :name order by created_at, version")
        .with("name", name)
        .list(ProgramStore::read);
  }

  /** Those of a campaign's columns. */
  public List<StoredProgram> ofCampaign(long campaignId) {
    return sql.query(
            """
            select * from program
            where (name, version) in (
              select algorithm, version from campaign_entry
              join configuration on configuration.id = configuration_id where campaign_id = :campaign)
            order by created_at, name, version
            """)
        .with("campaign", campaignId)
        .list(ProgramStore::read);
  }

  /** In the order of the campaign's columns. */
  public List<VersionInCampaign> versionsIn(long campaignId) {
    return sql.query(
            """
            select algorithm, version, array_agg(label order by position) as labels
            from campaign_entry join configuration on configuration.id = configuration_id
            where campaign_id = :campaign and (algorithm, version) in (select name, version from program)
            group by algorithm, version order by min(position)
            """)
        .with("campaign", campaignId)
        .list(
            row ->
                new VersionInCampaign(
                    row.text("algorithm"), row.text("version"), row.texts("labels")));
  }

  /** Its files, in the order of their paths. */
  public List<SourceFile> files(StoredProgram program) {
    return about("select * from program_file" + THE_VERSION, program.name(), program.version())
        .list(row -> new SourceFile(row.text("path"), row.bytes("content"), false))
        .stream()
        .sorted(Comparator.comparing(SourceFile::path))
        .toList();
  }

  /** What a run printed, and what it ran on; nothing unless a program has computed it. */
  public Optional<RunReport> report(long runId) {
    return sql.query("select * from program_run where run_id = :run")
        .with("run", runId)
        .first(row -> new RunReport(row.text("output"), Json.readTexts(row.text("software"))));
  }

  /** Stores a version unless the lab has it, in the caller's transaction. False if it has. */
  public boolean add(Manifest manifest, Snapshot snapshot) {
    // The clock's time, and not the transaction's, keeps a bundle's versions in their order.
    String insert =
        """
        insert into program (name, version, manifest, created_at)
        values (:name, :version, :manifest::jsonb, clock_timestamp()) on conflict do nothing
        """;
    if (withManifest(insert, manifest).execute() == 0) {
      return false;
    }
    about("insert into program_file values (:name, :version, :path, :content)", manifest)
        .executeEach(
            snapshot.files().stream()
                .map(
                    file ->
                        new Bindings().with("path", file.path()).with("content", file.content())));
    return true;
  }

  /** Notes what a stored version was last loaded with. */
  void update(Manifest manifest) {
    withManifest("update program set manifest = :manifest::jsonb" + THE_VERSION, manifest)
        .execute();
  }

  /** Once two runs have differed, that stands. */
  public void setSameBits(Manifest manifest, boolean same) {
    about(
            "update program set same_bits = coalesce(same_bits, true) and :same" + THE_VERSION,
            manifest)
        .with("same", same)
        .execute();
  }

  /** Stores the report of a run's latest attempt. That of a finished run is final. */
  public void setReport(String runFingerprint, RunReport report) {
    sql.query(
            """
            insert into program_run select id, :output, :software::jsonb from run where fingerprint = :run
            on conflict (run_id) do update set output = excluded.output, software = excluded.software
            where (select status from run where id = excluded.run_id) <> 'finished'
            """)
        .with("run", runFingerprint)
        .with("output", report.output())
        .with("software", Json.write(report.software()))
        .execute();
  }

  /** The interpreter's path is left out, since it means nothing on another machine. */
  private Query withManifest(String statement, Manifest manifest) {
    return about(statement, manifest).with("manifest", Json.write(manifest.withoutInterpreter()));
  }

  private Query about(String statement, Manifest manifest) {
    return about(statement, manifest.name(), manifest.version());
  }

  private Query about(String statement, String name, String version) {
    return sql.query(statement).with("name", name).with("version", version);
  }

  private static StoredProgram read(Row row) throws SQLException {
    try {
      return new StoredProgram(
          row.text("name"),
          row.text("version"),
          ArchiveJson.MAPPER.readValue(row.text("manifest"), Manifest.class),
          row.textOrNull("same_bits") == null ? null : row.flag("same_bits"),
          row.instant("created_at"));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
