package org.trialbook.api.report;

import java.time.Instant;
import java.util.List;

/**
 * A report, without its content.
 *
 * @param key its permanent link is {@code /reports/KEY}
 * @param contentSha256 of its comparison's JSON, as {@code /api/v1/reports/KEY/content} gives it
 */
public record ReportInfo(
    String key,
    String title,
    String owner,
    List<String> sources,
    String contentSha256,
    String release,
    Instant createdAt) {}
