package org.trialbook.service.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.Release;
import org.trialbook.api.report.Inputs;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.Sha256;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.store.NotFoundException;

/** Finds what a comparison names: campaigns and published tables. */
@ApplicationScoped
@Transactional
public class Sources {
  private static final int MOST_SOURCES = 100;

  private final Campaigns campaigns;
  private final PublishedLibrary published;
  private final Datasets datasets;

  Sources(Campaigns campaigns, PublishedLibrary published, Datasets datasets) {
    this.campaigns = campaigns;
    this.published = published;
    this.datasets = datasets;
  }

  /** Sources that exist, each once, with their names as they are stored. */
  public record Found(List<String> names, List<Long> campaignIds, List<PublishedTable> tables) {}

  /** Every name that a comparison can take: campaigns, the newest first, then published tables. */
  public List<String> names() {
    return Stream.concat(campaigns.names().stream(), published.names().stream()).toList();
  }

  public Found find(List<String> sources) {
    if (sources.isEmpty() || sources.size() > MOST_SOURCES) {
      throw new BadInputException(
          "Name from 1 to " + MOST_SOURCES + " campaigns or published tables to compare.");
    }
    Set<String> names = new LinkedHashSet<>();
    Set<Long> campaignIds = new LinkedHashSet<>();
    Set<PublishedTable> tables = new LinkedHashSet<>();
    for (String source : sources) {
      Optional<Long> campaignId = campaigns.findId(source);
      if (campaignId.isPresent()) {
        campaignIds.add(campaignId.get());
        names.add(Campaign.get(campaignId.get()).name);
      } else {
        PublishedTable table =
            published
                .find(source)
                .orElseThrow(
                    () ->
                        new NotFoundException(
                            Names.unknown("campaign or published table", source, names())));
        tables.add(table);
        names.add(table.name());
      }
    }
    return new Found(List.copyOf(names), List.copyOf(campaignIds), List.copyOf(tables));
  }

  public Inputs load(Found found, ComparisonOptions options) {
    return new Inputs(
        found.campaignIds().stream().map(id -> datasets.of(id, options.budget())).toList(),
        found.tables());
  }

  /**
   * A hash that changes with any of the inputs, and with the program and the catalogue that compare
   * them.
   */
  String stateOf(Found found, String catalogFingerprint) {
    Sha256 state = new Sha256().add(Release.NAME).add(catalogFingerprint);
    found.campaignIds().forEach(id -> state.add(datasets.stateOf(id)));
    found.tables().forEach(table -> state.add(PublishedTables.write(table)));
    return state.hex();
  }
}
