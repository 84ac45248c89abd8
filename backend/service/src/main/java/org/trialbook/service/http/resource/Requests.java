package org.trialbook.service.http.resource;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.api.Download;

/** What the REST resources share in reading requests and answering them. */
public final class Requests {
  private Requests() {}

  /** The query's parameters, but for the named ones. */
  public static Map<String, String> parameters(UriInfo uri, String... except) {
    Map<String, String> parameters = new LinkedHashMap<>();
    uri.getQueryParameters()
        .forEach((name, values) -> parameters.put(name, String.join(",", values)));
    List.of(except).forEach(parameters::remove);
    return parameters;
  }

  /** Streams a file. */
  public static Response attachment(Download download) {
    StreamingOutput body = download.content()::writeTo;
    return Response.ok(body, download.mediaType())
        .header("Content-Disposition", "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }
}
