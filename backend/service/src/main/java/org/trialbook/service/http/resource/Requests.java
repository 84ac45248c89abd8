package org.trialbook.service.http.resource;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.trialbook.api.Download;
import org.trialbook.api.WarningHeaders;

/** What the REST resources share in answering requests. */
public final class Requests {
  private Requests() {}

  /** Streams a file, with its warnings as headers. */
  public static Response attachment(Download download) {
    StreamingOutput body = download.content()::writeTo;
    Response.ResponseBuilder response = Response.ok(body, download.mediaType());
    if (!download.warnings().isEmpty()) {
      response.header(WarningHeaders.COUNT, download.warnings().size());
      WarningHeaders.of(download.warnings())
          .values()
          .forEach(value -> response.header(WarningHeaders.WARNING, value));
    }
    return response
        .header("Content-Disposition", "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }
}
