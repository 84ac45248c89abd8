package org.trialbook.service.http.resource;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.analysis.option.OptionSet;

/** The part of the current request's query that sets the options of its route. */
@RequestScoped
class OptionQuery {
  private final ResourceInfo route;
  private final UriInfo uri;

  OptionQuery(ResourceInfo route, UriInfo uri) {
    this.route = route;
    this.uri = uri;
  }

  /** By their names as they were written. A repeated parameter is a list. */
  Map<String, String> parameters() {
    OptionSet options = QueryOptions.of(route.getResourceMethod());
    Map<String, String> parameters = new LinkedHashMap<>();
    uri.getQueryParameters()
        .forEach((name, values) -> parameters.put(name, String.join(",", values)));
    parameters.keySet().removeIf(name -> options.find(name).isEmpty());
    return parameters;
  }
}
