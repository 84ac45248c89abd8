package org.trialbook.api.report;

import java.time.Instant;

/** A reviewer's link, without its secret. */
public record ReportLinkInfo(long id, String label, String createdBy, Instant createdAt) {}
