package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.store.archive.ArchiveJson;
import org.trialbook.store.archive.ArchiveReader;
import org.trialbook.store.holding.Holding;
import org.trialbook.store.holding.Holdings;
import org.trialbook.store.holding.RunImport;
import org.trialbook.store.run.NewRun;

/** Imports another lab's campaign: all of it or nothing, and no run twice. */
@ApplicationScoped
public class Bundles {
  private final Holdings holdings;
  private final CampaignLocks locks;
  private final BundledCampaigns campaigns;
  private final BundledPrograms programs;
  private final ReadLimits limits;

  Bundles(
      Holdings holdings,
      CampaignLocks locks,
      BundledCampaigns campaigns,
      BundledPrograms programs,
      ReadLimits limits) {
    this.programs = programs;
    this.holdings = holdings;
    this.locks = locks;
    this.campaigns = campaigns;
    this.limits = limits;
  }

  /** Whether the file is a bundle, whole or not. */
  public static boolean isBundle(Path file) {
    String manifest = BundleManifest.FORMAT.manifest();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(manifest) != null;
    } catch (IOException noWholeZip) {
      return startsWith(file, manifest);
    }
  }

  /**
   * Stores the bundle as a campaign.
   *
   * @param name null for the bundle's own
   */
  public ImportOutcome importFrom(Path file, @Nullable String name, Actor actor) {
    actor.require(Role.MEMBER);
    String fileName = String.valueOf(file.getFileName());
    try (ArchiveReader archive =
        ArchiveReader.open(file, BundleManifest.FORMAT, limits.unpackedBytes())) {
      BundleManifest bundle = archive.manifest(BundleManifest.class);
      return holdings.importRuns(
          actor.name(),
          store -> {
            RunImport.Imported runs = readRuns(archive, bundle, fileName, store);
            return locks.withName(
                Objects.requireNonNullElse(name, bundle.name()),
                holding -> place(bundle, runs, name, actor, holding));
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ImportOutcome place(
      BundleManifest bundle,
      RunImport.Imported runs,
      @Nullable String name,
      Actor actor,
      Holding holding) {
    long[] runIds = runs.ids();
    Optional<Campaign> holder =
        campaigns
            .holderOf(runIds, bundle, name)
            .filter(
                found -> name == null || !campaigns.isOutdatedCopy(found, runIds, bundle, actor));
    Campaign campaign =
        holder.orElseGet(() -> campaigns.place(runIds, bundle, name, actor, holding));
    if (holder.isEmpty()) {
      AuditEvent.record(actor, "imported bundle", campaign.name);
    }
    return new ImportOutcome(
        campaign.name, runIds.length, runs.added(), List.of(), holder.isEmpty(), null);
  }

  private RunImport.Imported readRuns(
      ArchiveReader archive, BundleManifest bundle, String fileName, RunImport store) {
    Map<String, Configuration> configurations = configurationsOf(archive, bundle);
    Map<String, String> copies = new HashMap<>();
    long line = 0;
    try (InputStream content = archive.entry(BundleManifest.RUNS);
        MappingIterator<BundledRun> lines =
            ArchiveJson.MAPPER.readerFor(BundledRun.class).readValues(content)) {
      while (lines.hasNextValue()) {
        BundledRun run = lines.nextValue();
        Configuration configuration = verify(archive, run, ++line, configurations);
        NewRun copy = run.toCopy(configuration, fileName);
        store.add(copy);
        copies.put(run.run().fingerprint(), copy.fingerprint());
      }
    } catch (JsonProcessingException e) {
      throw archive.damaged("run " + (line + 1) + " cannot be read: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    RunImport.Imported runs = store.finish();
    if (runs.ids().length != bundle.runs()) {
      throw archive.damaged("it has " + runs.ids().length + " of its " + bundle.runs() + " runs");
    }
    programs.read(archive, copies);
    return runs;
  }

  /** Checks a run, and gives its configuration. */
  private static Configuration verify(
      ArchiveReader archive,
      @Nullable BundledRun run,
      long line,
      Map<String, Configuration> configurations) {
    Configuration configuration =
        run == null ? null : configurations.get(run.run().configuration());
    if (run == null || configuration == null) {
      throw archive.damaged("run " + line + " belongs to none of its columns");
    }
    Optional<String> flaw = run.flaw(configuration);
    if (flaw.isPresent()) {
      throw archive.damaged("run " + line + " " + flaw.get());
    }
    return configuration;
  }

  private static Map<String, Configuration> configurationsOf(
      ArchiveReader archive, BundleManifest bundle) {
    Set<String> labels = new HashSet<>();
    Map<String, Configuration> byFingerprint = new HashMap<>();
    for (BundleManifest.Column column : bundle.columns()) {
      if (!labels.add(column.label().strip())) {
        throw archive.damaged("two columns are called " + column.label());
      }
      byFingerprint.put(column.configuration().fingerprint(), column.configuration());
    }
    return byFingerprint;
  }

  private static boolean startsWith(Path file, String entryName) {
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(file), StandardCharsets.ISO_8859_1)) {
      ZipEntry first = zip.getNextEntry();
      return first != null && first.getName().equals(entryName);
    } catch (IOException | IllegalArgumentException noZip) {
      return false;
    }
  }
}
