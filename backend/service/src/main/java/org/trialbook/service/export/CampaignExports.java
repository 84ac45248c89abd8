package org.trialbook.service.export;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.api.Download;
import org.trialbook.api.report.ComparisonFiles;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportOption;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.comparison.ExportQuery;
import org.trialbook.service.comparison.StoredComparisons;

/** Exports one campaign: its comparison in any of those formats, or its runs themselves. */
@ApplicationScoped
public class CampaignExports {
  private final List<CampaignFormat> formats;
  private final Campaigns campaigns;
  private final StoredComparisons comparisons;

  CampaignExports(
      @All List<CampaignFormat> formats, Campaigns campaigns, StoredComparisons comparisons) {
    this.formats = formats.stream().sorted(Comparator.comparing(CampaignFormat::name)).toList();
    this.campaigns = campaigns;
    this.comparisons = comparisons;
  }

  /** The forms of the runs themselves. */
  public List<CampaignFormat> runFormats() {
    return formats;
  }

  /** The export that the parameters ask for: {@code format}, and for a comparison its options. */
  public Download export(String campaign, Map<String, String> parameters) {
    long id = campaigns.idOf(campaign);
    Optional<CampaignFormat> ofRuns = runFormat(parameters);
    if (ofRuns.isEmpty()) {
      ExportQuery query = ExportQuery.fromParameters(parameters);
      String name = campaigns.get(id).name();
      return ComparisonFiles.export(
          comparisons.compare(List.of(name), query.options()), query.request(), name);
    }
    if (parameters.size() > 1) {
      String others =
          parameters.keySet().stream()
              .filter(name -> !ExportOption.FORMAT.isCalled(name))
              .collect(Collectors.joining(", "));
      throw new BadInputException(
          "The format "
              + ofRuns.get().name()
              + " holds the runs as they are stored, and takes no options: "
              + others
              + ".");
    }
    return ofRuns.get().export(id).withWarnings(campaigns.get(id).caveats());
  }

  private Optional<CampaignFormat> runFormat(Map<String, String> parameters) {
    return parameters.keySet().stream()
        .filter(ExportOption.FORMAT::isCalled)
        .map(parameters::get)
        .filter(text -> !text.isBlank())
        .findFirst()
        .flatMap(this::runFormat);
  }

  private Optional<CampaignFormat> runFormat(String written) {
    List<String> known =
        Stream.concat(
                Arrays.stream(ExportFormat.values()).map(String::valueOf),
                formats.stream().map(CampaignFormat::name))
            .toList();
    return Names.find(
        Names.require(ExportOption.FORMAT.name(), written, known, Function.identity()),
        formats,
        CampaignFormat::name);
  }
}
