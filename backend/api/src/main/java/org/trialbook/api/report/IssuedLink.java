package org.trialbook.api.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A new link with its path, which is never shown again.
 *
 * @param url the whole link; null unless the server's public address is set
 */
public record IssuedLink(ReportLinkInfo link, String path, @Nullable String url) {
  /** The whole link, at this address if the server knows no better one. */
  public String urlOr(String address) {
    return Objects.requireNonNullElse(url, address + path);
  }
}
