package org.trialbook.service.export;

import org.trialbook.api.Download;

/** A form in which a campaign's runs themselves are exported. Each is a bean. */
public interface CampaignFormat {
  /** Its name in flags and URLs. */
  String name();

  /** What it holds, in a few words, for a menu. */
  String description();

  /** The export. Whatever can be refused is refused before the file is read. */
  Download export(long campaignId);
}
