package org.trialbook.api.campaign;

/** What went with a deleted campaign. */
public record Deletion(int runsDeleted) {}
