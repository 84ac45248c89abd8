package org.trialbook.cli.client;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.Option;

/** A path under {@code /api/v1} with its query. Users' text in either is encoded. */
public record Route(String path, String query) {
  public static Route of(Object... segments) {
    return new Route(
        Arrays.stream(segments).map(Route::encode).collect(Collectors.joining("/")), "");
  }

  /** Adds a parameter, unless its value is null. */
  public Route with(String name, @Nullable Object value) {
    return value == null
        ? this
        : new Route(
            path, query + (query.isEmpty() ? "?" : "&") + encode(name) + "=" + encode(value));
  }

  /** Adds an option, unless its value is null. */
  public <T> Route with(Option<T> option, @Nullable T value) {
    return value == null ? this : with(option.name(), option.format(value));
  }

  public Route with(Map<String, String> parameters) {
    Route route = this;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      route = route.with(parameter.getKey(), parameter.getValue());
    }
    return route;
  }

  /** The same without the parameters of these names. */
  public Route without(String... names) {
    String kept =
        Arrays.stream(query.split("[?&]"))
            .filter(parameter -> !parameter.isEmpty())
            .filter(
                parameter ->
                    Arrays.stream(names)
                        .noneMatch(name -> parameter.startsWith(encode(name) + "=")))
            .collect(Collectors.joining("&"));
    return new Route(path, kept.isEmpty() ? "" : "?" + kept);
  }

  /** Adds a parameter once for each value. */
  public Route withEach(String name, List<String> values) {
    Route route = this;
    for (String value : values) {
      route = route.with(name, value);
    }
    return route;
  }

  /** Text as one segment of a path, or as a value of a query. */
  public static String encode(Object text) {
    return URLEncoder.encode(text.toString(), StandardCharsets.UTF_8).replace("+", "%20");
  }
}
