package org.trialbook.api.campaign;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to what describes a campaign. A part that is null stays as it is. */
public record CampaignEdit(
    @Nullable String notes, @Nullable List<String> tags, @Nullable Boolean archived) {}
