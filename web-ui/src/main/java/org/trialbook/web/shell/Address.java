package org.trialbook.web.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.core.BadInputException;

/**
 * A path with its query, which together hold all of a page's state.
 *
 * @param path without the leading slash
 */
public record Address(String path, Map<String, List<String>> parameters) {
  public Address {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  public static Address of(String path) {
    return new Address(path, Map.of());
  }

  public static Address of(Location location) {
    return new Address(
        location.getPath(), new TreeMap<>(location.getQueryParameters().getParameters()));
  }

  public List<String> values(String name) {
    return parameters.getOrDefault(name, List.of()).stream()
        .filter(value -> !value.isBlank())
        .toList();
  }

  public Optional<String> find(String name) {
    return values(name).stream().findFirst();
  }

  /** The parameter's value; empty if it is not set. */
  public String text(String name) {
    return find(name).orElse("");
  }

  /** The parameter as a count; bad input if it is something else. */
  public Optional<Integer> count(String name) {
    return find(name).map(text -> Math.toIntExact(whole(name, text, Integer.MAX_VALUE)));
  }

  /** Reads a number that a URL holds, such as an id. */
  public static long whole(String name, String text, long most) {
    if (!text.matches("\\d{1,18}") || Long.parseLong(text) > most) {
      throw new BadInputException(name + " must be a whole number, but is '" + text + "'.");
    }
    return Long.parseLong(text);
  }

  /** What it gives for an option, in any spelling of its name; empty if nothing. */
  public String text(Option<?> option) {
    return String.join(",", select(OptionSet.of(option)).values());
  }

  /** The parameters that set any of these options. A repeated one is a list, as in the REST API. */
  public Map<String, String> select(OptionSet options) {
    Map<String, String> selected = new LinkedHashMap<>();
    namesOf(options).forEach(name -> selected.put(name, String.join(",", values(name))));
    selected.values().removeIf(String::isEmpty);
    return selected;
  }

  /** A copy with one option changed, or unset by null. */
  public <T> Address with(Option<T> option, @Nullable T value) {
    return withText(option, value == null ? "" : option.format(value));
  }

  /** The same for a value that is still text. */
  public Address withText(Option<?> option, String text) {
    return without(option).with(option.name(), text);
  }

  /** A copy with one parameter changed. Null and blank text unset it. */
  public Address with(String name, @Nullable Object value) {
    return withAll(name, value == null || value.toString().isBlank() ? List.of() : List.of(value));
  }

  public Address with(Map<String, String> more) {
    Address changed = this;
    for (Map.Entry<String, String> parameter : more.entrySet()) {
      changed = changed.with(parameter.getKey(), parameter.getValue());
    }
    return changed;
  }

  public Address withAll(String name, Collection<?> values) {
    Map<String, List<String>> changed = new LinkedHashMap<>(parameters);
    changed.put(name, values.stream().map(String::valueOf).toList());
    changed.values().removeIf(List::isEmpty);
    return new Address(path, changed);
  }

  public Address without(String... names) {
    return without(List.of(names));
  }

  public Address without(Option<?>... options) {
    return without(OptionSet.of(options));
  }

  public Address without(OptionSet options) {
    return without(namesOf(options));
  }

  public Address without(Collection<String> names) {
    Map<String, List<String>> kept = new LinkedHashMap<>(parameters);
    kept.keySet().removeAll(names);
    return new Address(path, kept);
  }

  /** The URL, from the server's root. */
  public String href() {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    parameters.forEach(
        (name, values) -> values.forEach(value -> query.add(encode(name) + "=" + encode(value))));
    return "/" + path + query;
  }

  public Anchor link(String text) {
    return new Anchor(href(), text);
  }

  /** A link that looks like a button. */
  public Anchor button(String text) {
    return Html.styled("button", link(text));
  }

  /** A link to a file of the REST API. */
  public Anchor download(String text) {
    return download(text, "");
  }

  /** The same for a route that does not name its file. */
  public Anchor download(String text, String fileName) {
    Anchor link = link(text);
    link.getElement().setAttribute("download", fileName);
    link.setRouterIgnore(true);
    return link;
  }

  /** Opens it, as a step that Back undoes. */
  public void go() {
    UI.getCurrent().navigate(path, new QueryParameters(parameters));
  }

  /** Users' text as one segment of a path. */
  public static String segment(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  private List<String> namesOf(OptionSet options) {
    return parameters.keySet().stream().filter(name -> options.find(name).isPresent()).toList();
  }

  private static String encode(String text) {
    return segment(text).replace("%2F", "/");
  }
}
