package org.trialbook.app.promises;

import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.app.harness.Api;

/** Sends the requests of a release's {@code requests.txt}, whose first lines explain its form. */
final class ReleasedClient {
  private static final Pattern ALTERNATIVES = Pattern.compile("<([^<>]*)>");
  private static final Pattern EARLIER_VALUE = Pattern.compile("\\$\\{([^}]*)}");
  private static final Pattern CHOOSES_SHAPE = Pattern.compile("(?<=[?&])(format|table)=[^&]*");

  private final Api api;
  private final Deque<JsonNode> newestFirst = new ArrayDeque<>();
  private final Promises answers = new Promises();
  private final List<String> refusals = new ArrayList<>();

  private ReleasedClient(Api api) {
    this.api = api;
  }

  /** The shapes of the answers. It fails if the server refuses a request. */
  static Promises send(Path requests, Api api) throws IOException {
    ReleasedClient client = new ReleasedClient(api);
    for (String request : read(requests)) {
      client.send(request);
    }
    if (!client.refusals.isEmpty()) {
      fail("These requests worked in the release:%n%s", String.join("\n", client.refusals));
    }
    return client.answers;
  }

  private static List<String> read(Path requests) throws IOException {
    String text = Files.readString(requests).replaceAll("(?m)^(#.*)?\n", "");
    return Arrays.stream(text.split("\n(?! )"))
        .map(request -> request.replace("\n  ", "\n"))
        .flatMap(ReleasedClient::expand)
        .toList();
  }

  private static Stream<String> expand(String request) {
    Matcher choice = ALTERNATIVES.matcher(request);
    if (!choice.find()) {
      return Stream.of(request);
    }
    return Arrays.stream(choice.group(1).split("\\|"))
        .map(word -> request.substring(0, choice.start()) + word + request.substring(choice.end()))
        .flatMap(ReleasedClient::expand);
  }

  private void send(String request) throws IOException {
    String[] parts = request.split("\\s", 3);
    boolean wantsRefusal = parts[0].startsWith("!");
    String method = parts[0].replace("!", "");
    String body = parts.length > 2 ? fillIn(parts[2]) : "";
    Api.Answer answer = api.send(method, fillIn(parts[1]), body);
    if (answer.status() >= 300 && !wantsRefusal) {
      refusals.add("%s %s: %d %s".formatted(method, parts[1], answer.status(), answer.text()));
      return;
    }
    String subject = parts[0] + " " + routeOf(parts[1]);
    answers.add(subject, "status " + answer.status());
    AnswerPromises.describe(answer, answers.about(subject));
    if (answer.header("Content-Type").startsWith("application/json")) {
      newestFirst.push(answer.json());
    }
  }

  /** The path, with those of its parameters that choose the shape of the answer. */
  private static String routeOf(String target) {
    Stream<String> choices = CHOOSES_SHAPE.matcher(target).results().map(match -> match.group());
    return Stream.concat(Stream.of(target.split("\\?")[0]), choices)
        .collect(Collectors.joining(" "));
  }

  private String fillIn(String text) {
    return EARLIER_VALUE.matcher(text).replaceAll(match -> latest(match.group(1)));
  }

  private String latest(String pointer) {
    return newestFirst.stream()
        .map(answer -> answer.at(pointer))
        .filter(JsonNode::isValueNode)
        .map(JsonNode::asText)
        .findFirst()
        .orElseGet(() -> fail("No answer has had the field %s. Refused: %s", pointer, refusals));
  }
}
