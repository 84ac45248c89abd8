package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.RunReport;
import org.trialbook.programs.source.Snapshot;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.archive.ArchiveJson;
import org.trialbook.store.archive.ArchiveReader;
import org.trialbook.store.archive.ArchiveWriter;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/** The sources of a bundle's programs and the output of their runs. They are stored, never run. */
@ApplicationScoped
class BundledPrograms {
  private static final String PROGRAMS = "programs.jsonl";
  private static final String OUTPUTS = "outputs.jsonl";

  private final ProgramStore store;
  private final Runs runs;

  BundledPrograms(ProgramStore store, Runs runs) {
    this.store = store;
    this.runs = runs;
  }

  /** A line of {@link #PROGRAMS}. This is a stored format: add to it, and never rename. */
  record BundledProgram(
      Manifest manifest,
      List<SourceFile> files,
      @JsonSetter(nulls = Nulls.SET) @Nullable Boolean sameBits) {}

  /**
   * A line of {@link #OUTPUTS}. This is a stored format: add to it, and never rename.
   *
   * @param run its fingerprint in the lab that made it
   */
  record BundledOutput(String run, String output, Map<String, String> software) {}

  /** Adds nothing for a campaign without programs. */
  void write(long campaignId, ArchiveWriter archive) throws IOException {
    List<StoredProgram> programs = store.ofCampaign(campaignId);
    if (programs.isEmpty()) {
      return;
    }
    archive.add(
        PROGRAMS,
        lines -> {
          for (StoredProgram each : programs) {
            writeLine(
                new BundledProgram(each.manifest(), store.files(each), each.sameBits()), lines);
          }
        });
    archive.add(OUTPUTS, lines -> writeOutputs(campaignId, lines));
  }

  private void writeOutputs(long campaignId, OutputStream lines) throws IOException {
    List<RunInfo> all = new ArrayList<>();
    runs.forEachOf(campaignId, false, (run, summary) -> all.add(run));
    for (RunInfo run : all) {
      Optional<RunReport> report = store.report(run.id());
      if (report.isPresent()) {
        String original = Objects.requireNonNullElse(run.provenance().copyOf(), run.fingerprint());
        writeLine(
            new BundledOutput(original, report.get().output(), report.get().software()), lines);
      }
    }
  }

  private static void writeLine(Object value, OutputStream lines) throws IOException {
    lines.write(ArchiveJson.MAPPER.writeValueAsBytes(value));
    lines.write('\n');
  }

  /**
   * Stores what the bundle has, in the caller's transaction.
   *
   * @param copies the fingerprint here of each of its runs, by that in the lab that made it
   */
  void read(ArchiveReader archive, Map<String, String> copies) {
    forEachLine(archive, PROGRAMS, BundledProgram.class, program -> keep(program, archive));
    forEachLine(
        archive,
        OUTPUTS,
        BundledOutput.class,
        line -> {
          Sql.requireStorable(line.output() + line.software());
          store.setReport(
              copies.getOrDefault(line.run(), ""), new RunReport(line.output(), line.software()));
        });
  }

  /** A version is a hash of the source, so a bundle cannot put other code under a known version. */
  private void keep(BundledProgram program, ArchiveReader archive) {
    Manifest manifest = program.manifest();
    Snapshot snapshot = new Snapshot(manifest.entry(), program.files());
    boolean distinct = snapshot.paths().stream().distinct().count() == snapshot.paths().size();
    if (!distinct || !snapshot.sha256().equals(manifest.sourceSha256())) {
      throw archive.damaged("the source of " + manifest.name() + " does not match its version");
    }
    Sql.requireStorable(manifest.toString() + snapshot.paths());
    // That it repeats elsewhere does not show that it repeats here.
    if (store.add(manifest, snapshot) && Boolean.FALSE.equals(program.sameBits())) {
      store.setSameBits(manifest, false);
    }
  }

  private static <T> void forEachLine(
      ArchiveReader archive, String entry, Class<T> type, Consumer<T> visitor) {
    if (!archive.has(entry)) {
      return;
    }
    try (InputStream content = archive.entry(entry);
        MappingIterator<T> lines = ArchiveJson.MAPPER.readerFor(type).readValues(content)) {
      while (lines.hasNextValue()) {
        T line = lines.nextValue();
        if (line == null) {
          throw archive.damaged(entry + " has an empty line");
        }
        visitor.accept(line);
      }
    } catch (JsonProcessingException e) {
      throw archive.damaged(entry + " cannot be read: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
