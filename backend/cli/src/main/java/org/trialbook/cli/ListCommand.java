package org.trialbook.cli;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.catalog.AlgorithmInfo;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.api.catalog.SuiteInfo;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook list}. */
@Command(
    name = "list",
    description =
        "List the campaigns, or the algorithms, suites, plug-ins, published tables or reports.")
class ListCommand implements Callable<Integer> {
  private static final List<String> KINDS =
      List.of("campaigns", "algorithms", "suites", "plugins", "published", "reports");

  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description = "campaigns (default), algorithms, suites, plugins, published or reports.")
  private String kind = "campaigns";

  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    String chosen = Names.require("list", kind, KINDS, Function.identity());
    try (Session session = server.open()) {
      switch (chosen) {
        case "algorithms" -> algorithms(session.api());
        case "suites" -> suites(session.api());
        case "plugins" -> plugins(session);
        case "published" -> published(session.api());
        case "reports" -> reports(session.api());
        default -> campaigns(session.api());
      }
    }
    return Trialbook.DONE;
  }

  private static void campaigns(ApiClient api) throws IOException {
    List<CampaignInfo> campaigns = api.getAll(Route.of("campaigns"), CampaignInfo.class);
    Columns.print(
        List.of("NAME", "STATUS", "RUNS", "ORIGIN", "OWNER", "CREATED"),
        campaigns.stream().map(ListCommand::describe).toList());
    if (campaigns.isEmpty()) {
      System.err.println("No campaigns yet. 'trialbook preset' lists some to run.");
    }
  }

  private static List<String> describe(CampaignInfo campaign) {
    return List.of(
        campaign.name(),
        campaign.status() + (campaign.archived() ? " (archived)" : ""),
        campaign.runs().finished() + "/" + campaign.runs().total(),
        campaign.origin().toString(),
        campaign.owner(),
        Columns.time(campaign.createdAt()));
  }

  private static void algorithms(ApiClient api) throws IOException {
    List<AlgorithmInfo> algorithms = api.get(Route.of("algorithms"), new TypeReference<>() {});
    Columns.print(
        List.of("NAME", "TITLE", "PARAMETERS"),
        algorithms.stream().map(ListCommand::describe).toList());
  }

  private static List<String> describe(AlgorithmInfo algorithm) {
    return List.of(
        algorithm.name(),
        algorithm.title() + (algorithm.reconstruction().isEmpty() ? "" : " (reconstruction)"),
        algorithm.parameters().stream()
            .map(parameter -> parameter.name() + "=" + parameter.defaultValue())
            .collect(Collectors.joining(" ")));
  }

  private static void suites(ApiClient api) throws IOException {
    List<SuiteInfo> suites = api.get(Route.of("suites"), new TypeReference<>() {});
    Columns.print(
        List.of("NAME", "TITLE", "FUNCTIONS", "STATE"),
        suites.stream().map(ListCommand::describe).toList());
  }

  private static List<String> describe(SuiteInfo suite) {
    return List.of(
        suite.name(),
        suite.title(),
        String.valueOf(suite.functions().size()),
        suite.unavailable() == null ? "ready" : "needs its data");
  }

  private void plugins(Session session) throws IOException {
    List<PluginInfo> plugins = session.api().get(Route.of("plugins"), new TypeReference<>() {});
    Columns.print(
        List.of("FILE", "ALGORITHMS", "SUITES", "PROBLEMS"),
        plugins.stream().map(ListCommand::describe).toList());
    if (!server.isRemote()) {
      String start =
          plugins.isEmpty()
              ? "No plug-ins yet. 'trialbook plugin add FILE' puts one in "
              : "They are in ";
      System.err.println(start + session.pluginFolder() + ".");
    }
  }

  private static List<String> describe(PluginInfo plugin) {
    return List.of(
        plugin.file(),
        String.join(", ", plugin.algorithms()),
        String.join(", ", plugin.suites()),
        String.join(" ", plugin.problems()));
  }

  private static void published(ApiClient api) throws IOException {
    List<PublishedTable> tables = api.get(Route.of("published-tables"), new TypeReference<>() {});
    Columns.print(
        List.of("NAME", "TITLE", "ALGORITHMS"),
        tables.stream().map(ListCommand::describe).toList());
  }

  private static List<String> describe(PublishedTable table) {
    return List.of(table.name(), table.title(), String.join(", ", table.algorithms()));
  }

  private static void reports(ApiClient api) throws IOException {
    List<ReportInfo> reports = api.getAll(Route.of("reports"), ReportInfo.class);
    Columns.print(
        List.of("KEY", "TITLE", "OWNER", "FROZEN"),
        reports.stream().map(ListCommand::describe).toList());
  }

  private static List<String> describe(ReportInfo report) {
    return List.of(report.key(), report.title(), report.owner(), Columns.time(report.createdAt()));
  }
}
