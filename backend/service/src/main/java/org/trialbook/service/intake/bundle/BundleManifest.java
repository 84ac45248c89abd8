package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Release;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignEntry;
import org.trialbook.service.campaign.StoredConfiguration;
import org.trialbook.store.archive.ArchiveFormat;
import org.trialbook.store.holding.Holding;

/**
 * A bundle's campaign. This is a stored format: add to it, and never rename.
 *
 * @param version of the bundle's format
 * @param runs how many lines {@link #RUNS} has
 */
record BundleManifest(
    int version,
    String release,
    String name,
    String description,
    String notes,
    List<String> tags,
    @JsonSetter(nulls = Nulls.SET) @Nullable String spec,
    @JsonSetter(nulls = Nulls.SET) @Nullable String reference,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double zero,
    boolean maximize,
    List<String> published,
    List<String> caveats,
    List<Column> columns,
    long runs) {
  static final ArchiveFormat FORMAT = new ArchiveFormat("bundle", 1);

  /** The entry with one {@link BundledRun} a line. */
  static final String RUNS = "runs.jsonl";

  /** A configuration under its label. */
  record Column(
      String label,
      String algorithm,
      String version,
      Map<String, String> parameters,
      List<String> swept) {
    static Column of(CampaignEntry entry) {
      StoredConfiguration stored = entry.configuration;
      return new Column(
          entry.label, stored.algorithm, stored.version, stored.parameters, entry.swept);
    }

    Configuration configuration() {
      return new Configuration(algorithm, version, parameters);
    }

    CampaignSpec.Entry toEntry() {
      return new CampaignSpec.Entry(DisplayNames.check("label", label), configuration(), swept);
    }
  }

  static BundleManifest of(Campaign campaign, long runs) {
    return new BundleManifest(
        FORMAT.version(),
        Release.NAME,
        campaign.name,
        campaign.description,
        campaign.notes,
        campaign.tags,
        campaign.spec,
        campaign.reference,
        campaign.zero,
        campaign.maximize,
        campaign.published,
        campaign.caveats,
        campaign.entries().stream().map(Column::of).toList(),
        runs);
  }

  /** Whether the campaign has this one's description, columns and settings for comparing. */
  boolean isDescriptionOf(Campaign campaign) {
    return description.equals(campaign.description)
        && Objects.equals(spec, campaign.spec)
        && Objects.equals(reference, campaign.reference)
        && Objects.equals(zero, campaign.zero)
        && columns.equals(campaign.entries().stream().map(Column::of).toList());
  }

  /** Gives a campaign this one's description and columns. Its own notes and tags stay. */
  void describe(Campaign campaign, Holding holding) {
    campaign.description = description;
    campaign.notes = campaign.notes.isEmpty() ? notes : campaign.notes;
    campaign.tags =
        Stream.concat(campaign.tags.stream(), tags.stream())
            .map(tag -> DisplayNames.check("tag", tag))
            .distinct()
            .toList();
    campaign.spec = spec;
    campaign.reference = reference;
    campaign.zero = zero;
    campaign.maximize = maximize;
    campaign.published = published;
    campaign.caveats = caveats;
    campaign.replaceEntries(columns.stream().map(Column::toEntry).toList(), holding);
  }
}
