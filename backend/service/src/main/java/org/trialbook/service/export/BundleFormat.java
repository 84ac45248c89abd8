package org.trialbook.service.export;

import jakarta.enterprise.context.ApplicationScoped;
import org.trialbook.api.Download;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.intake.bundle.BundleWriter;

/** A campaign with every trace, for another lab. */
@ApplicationScoped
class BundleFormat implements CampaignFormat {
  private final Campaigns campaigns;
  private final BundleWriter writer;

  BundleFormat(Campaigns campaigns, BundleWriter writer) {
    this.campaigns = campaigns;
    this.writer = writer;
  }

  @Override
  public String name() {
    return "bundle";
  }

  @Override
  public String description() {
    return "The whole campaign, for another lab's Trialbook";
  }

  @Override
  public Download export(long campaignId) {
    String fileName = campaigns.get(campaignId).name() + "-bundle.zip";
    return new Download(fileName, "application/zip", out -> writer.write(campaignId, out));
  }
}
