package org.trialbook.service;

import static org.awaitility.Awaitility.await;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.api.spec.Overrides;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.CampaignControl;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.campaign.Submissions;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.PluginFolder;
import org.trialbook.service.intake.Imports;
import org.trialbook.service.intake.bundle.BundleWriter;

/** What tests do to fill the lab. They share it, so each uses names and budgets of its own. */
@Singleton
public class TestLab {
  public static final Actor ME = new Actor("me", Role.ADMIN);

  @Inject Submissions submissions;
  @Inject Campaigns campaigns;
  @Inject CampaignControl control;
  @Inject Imports imports;
  @Inject BundleWriter bundles;
  @Inject Catalogs catalogs;
  @Inject ReadLimits limits;

  @ConfigProperty(name = PluginFolder.SETTING)
  String pluginFolder;

  /** Submits a spec, and gives its campaign's id once no run is left to do. */
  public long run(String spec) {
    long id = submissions.submit(submissions.read(spec, Overrides.NONE), ME).campaignId();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> campaigns.get(id).status() != CampaignStatus.RUNNING);
    return id;
  }

  /** Imports a file, as a campaign of this name. */
  public ImportOutcome importFile(String name, String ending, byte[] content) {
    try (Upload upload = Upload.receive(name + ending, new ByteArrayInputStream(content), limits)) {
      return imports.store(upload.file(), ReadOptions.fromParameters(Map.of()), name, ME);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ImportOutcome importCsv(String name, String text) {
    return importFile(name, ".csv", text.getBytes(StandardCharsets.UTF_8));
  }

  /** A bundle of the spec's runs as another lab would send it: this lab does not keep them. */
  public byte[] bundleFromElsewhere(String spec) throws IOException {
    long id = run(spec);
    ByteArrayOutputStream bundle = new ByteArrayOutputStream();
    bundles.write(id, bundle);
    control.delete(id, ME);
    return bundle.toByteArray();
  }

  public void addPlugin(String fileName, String text) throws IOException {
    Files.writeString(Path.of(pluginFolder, fileName), text);
    catalogs.lookForChanges();
  }
}
