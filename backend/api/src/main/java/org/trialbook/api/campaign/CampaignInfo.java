package org.trialbook.api.campaign;

import java.time.Instant;
import java.util.List;
import org.trialbook.core.run.Origin;

/**
 * A campaign as lists and pages show it.
 *
 * @param published the published tables that it sets out to reproduce
 * @param caveats what any reader of its results must know
 */
public record CampaignInfo(
    long id,
    String name,
    CampaignStatus status,
    RunCounts runs,
    Origin origin,
    String owner,
    String description,
    String notes,
    List<String> tags,
    boolean archived,
    List<String> published,
    List<String> caveats,
    Instant createdAt) {}
