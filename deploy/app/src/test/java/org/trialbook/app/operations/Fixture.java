package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trialbook.app.harness.Api;
import org.trialbook.testing.Prerequisites;

/** The small lab that a release left, as {@code deploy/fixture/make} made it. */
public record Fixture(Path folder) {
  static final String PASSWORD = "the password of the fixture";

  public static List<Fixture> all() throws IOException {
    Path fixtures = Prerequisites.repository().resolve("deploy/app/src/test/resources/fixtures");
    try (Stream<Path> releases = Files.list(fixtures)) {
      return releases.sorted().map(Fixture::new).toList();
    }
  }

  /** The oldest has only campaigns, a report and an account. These have a little of everything. */
  public static List<Fixture> complete() throws IOException {
    return all().stream().filter(Fixture::isComplete).toList();
  }

  static Fixture oldest() throws IOException {
    return all().get(0);
  }

  boolean isComplete() {
    return Files.exists(folder.resolve("answers.jsonl"));
  }

  public Path backup() {
    return folder.resolve("backup.zip");
  }

  Path bundle() {
    return folder.resolve("bundle.zip");
  }

  JsonNode report() throws IOException {
    return json("report.json");
  }

  /** The admin's API token. */
  public String token() throws IOException {
    return json("access.json").path("token").asText();
  }

  /** The path of the reviewers' link to the report. */
  String link() throws IOException {
    return json("access.json").path("link").asText();
  }

  /** Routes that read back what is stored, each as {@code route} with its {@code answer}. */
  List<JsonNode> answers() throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(folder.resolve("answers.jsonl").toFile())
        .readAll();
  }

  /** The campaigns whose runs the release exported. */
  List<String> exportedCampaigns() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".csv"))
          .map(name -> name.replace(".csv", ""))
          .toList();
    }
  }

  static Api signIn(Api api, String user) {
    return api.asBrowserAfter(
        api.postForm("/login", Map.of("username", user, "password", PASSWORD)));
  }

  /** Checks that a campaign has the runs that the release exported. Columns may have been added. */
  void assertRuns(String original, Api api, String campaign) throws IOException {
    List<String> expected = Files.readAllLines(folder.resolve(original + ".csv"));
    List<String> found =
        api.get("campaigns/" + campaign + "/export?format=runs").ok().text().lines().toList();
    assertThat(found)
        .as("the runs of %s", campaign)
        .hasSizeGreaterThan(1)
        .zipSatisfy(expected, (line, start) -> assertThat(line + ",").startsWith(start + ","));
  }

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
