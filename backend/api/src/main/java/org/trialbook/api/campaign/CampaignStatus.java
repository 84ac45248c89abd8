package org.trialbook.api.campaign;

import java.util.List;
import org.trialbook.core.Names;

/** Where a campaign stands, as its state and its runs' statuses give it. */
public enum CampaignStatus {
  /** It has runs that are queued or under way. */
  RUNNING,
  PAUSED,
  CANCELLED,
  /** Nothing is left to do, but some runs failed or were lost. */
  FAILED,
  FINISHED;

  public static CampaignStatus parse(String text) {
    return Names.require("campaign status", text, List.of(values()), CampaignStatus::toString);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
