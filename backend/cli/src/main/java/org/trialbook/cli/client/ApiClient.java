package org.trialbook.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.api.Download;
import org.trialbook.api.Limits;
import org.trialbook.api.WarningHeaders;
import org.trialbook.api.server.ServerInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.ExportFormat;
import org.trialbook.formats.ExportOption;

/** Calls a server's REST API. Every command works through it, whichever process has the server. */
public final class ApiClient {
  private static final int TOO_LARGE = 413;
  private static final Set<Integer> BAD_INPUT = Set.of(400, 404, 409, TOO_LARGE);
  private static final Set<Integer> UNAVAILABLE = Set.of(502, 503, 504);
  private static final int PAGE_LENGTH = 2_000;
  private static final Pattern FILE_NAME = Pattern.compile("filename=\"([^\"]+)\"");

  private final ObjectMapper json =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .build();
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final URI address;
  private final @Nullable String token;

  public ApiClient(URI address, @Nullable String token) {
    this.address = address;
    this.token = token;
  }

  /** The server's address, with no slash at its end. */
  public URI address() {
    return address;
  }

  public <T> T get(Route route, Class<T> type) throws IOException {
    return read(send("GET", route, BodyPublishers.noBody(), "application/json"), type);
  }

  public <T> T get(Route route, TypeReference<T> type) throws IOException {
    return json.convertValue(get(route, JsonNode.class), type);
  }

  /** The items of all pages of a list. */
  public <T> List<T> getAll(Route route, Class<T> itemType) throws IOException {
    List<T> items = new ArrayList<>();
    JsonNode page;
    do {
      page =
          get(route.with("offset", items.size()).with("limit", PAGE_LENGTH), JsonNode.class)
              .path("items");
      page.forEach(item -> items.add(json.convertValue(item, itemType)));
    } while (page.size() == PAGE_LENGTH);
    return items;
  }

  /** Sends a request whose body is the JSON of an object, if there is one. */
  public <T> T call(String method, Route route, @Nullable Object body, Class<T> type)
      throws IOException {
    BodyPublisher content =
        body == null
            ? BodyPublishers.noBody()
            : BodyPublishers.ofByteArray(json.writeValueAsBytes(body));
    return read(send(method, route, content, "application/json"), type);
  }

  /** Posts a file. One that is too large is refused before it is sent. */
  public <T> T upload(Route route, Path file, Class<T> type) throws IOException {
    Limits.checkUpload(
        Files.size(file), get(Route.of("server"), ServerInfo.class).uploadLimitBytes());
    return upload(route, BodyPublishers.ofFile(file), type);
  }

  /** Posts content. */
  public <T> T upload(Route route, BodyPublisher content, Class<T> type) throws IOException {
    return read(send("POST", route, content, "application/octet-stream"), type);
  }

  /** A file that streams from the server while it is written. */
  public Download download(Route route) {
    HttpResponse<InputStream> response =
        send("GET", route, BodyPublishers.noBody(), "application/json");
    Matcher name =
        FILE_NAME.matcher(response.headers().firstValue("Content-Disposition").orElse(""));
    return new Download(
        name.find() ? name.group(1) : "download",
        response.headers().firstValue("Content-Type").orElse("application/octet-stream"),
        out -> {
          try (InputStream body = response.body()) {
            body.transferTo(out);
          }
        },
        warnings(route, response.headers()));
  }

  /** Where the headers have no room for all warnings, the same export as JSON has the rest. */
  private List<String> warnings(Route export, HttpHeaders headers) {
    Set<String> warnings =
        new LinkedHashSet<>(
            new WarningHeaders(headers.allValues(WarningHeaders.WARNING)).warnings());
    if (headers.firstValueAsLong(WarningHeaders.COUNT).orElse(0) > warnings.size()) {
      Route asJson =
          export
              .without(
                  ExportOption.FORMAT.name(),
                  ExportOption.FIGURE.name(),
                  FigureOption.PROBLEM.name())
              .with(ExportOption.FORMAT.name(), ExportFormat.JSON);
      try {
        get(asJson, JsonNode.class)
            .path("warnings")
            .forEach(warning -> warnings.add(warning.asText()));
      } catch (IOException e) {
        throw new Failure("Cannot read the export's warnings: " + Failure.reason(e) + ".", e);
      }
    }
    return List.copyOf(warnings);
  }

  private <T> T read(HttpResponse<InputStream> response, Class<T> type) throws IOException {
    try (InputStream body = response.body()) {
      return json.readValue(body, type);
    } catch (JsonProcessingException e) {
      throw new Failure(address + " does not answer as a Trialbook server does.", e);
    }
  }

  private HttpResponse<InputStream> send(
      String method, Route route, BodyPublisher body, String contentType) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address + "/api/v1/" + route.path() + route.query()))
            .method(method, body)
            .header("Content-Type", contentType);
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    try {
      HttpResponse<InputStream> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
      if (response.statusCode() >= 300) {
        throw refusal(response);
      }
      return response;
    } catch (IOException e) {
      throw new ServerUnavailable(
          "The server " + address + " is unreachable: " + Failure.reason(e) + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted.", e);
    }
  }

  private RuntimeException refusal(HttpResponse<InputStream> response) {
    int status = response.statusCode();
    String usual =
        status == TOO_LARGE
            ? "The upload is over the server's limit (trialbook.limits.upload-bytes)."
            : address + " answered with HTTP status " + status + ".";
    String detail = detailOf(response).orElse(usual);
    if (BAD_INPUT.contains(status)) {
      return new BadInputException(detail);
    }
    return UNAVAILABLE.contains(status) ? new ServerUnavailable(detail) : new Failure(detail);
  }

  private Optional<String> detailOf(HttpResponse<InputStream> response) {
    try (InputStream body = response.body()) {
      return Optional.ofNullable(json.readTree(body).path("detail").textValue());
    } catch (IOException notOurJson) {
      return Optional.empty();
    }
  }
}
