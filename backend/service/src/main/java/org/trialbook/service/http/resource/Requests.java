package org.trialbook.service.http.resource;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.trialbook.api.Download;

/** What the REST resources share in answering requests. */
public final class Requests {
  private Requests() {}

  /** Streams a file. */
  public static Response attachment(Download download) {
    StreamingOutput body = download.content()::writeTo;
    return Response.ok(body, download.mediaType())
        .header("Content-Disposition", "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }
}
