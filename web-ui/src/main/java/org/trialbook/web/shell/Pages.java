package org.trialbook.web.shell;

import java.util.List;

/** The addresses by which pages link to each other. */
public final class Pages {
  /** The most runs whose traces one plot overlays. */
  public static final int MOST_OVERLAID = 60;

  public static final Address CAMPAIGNS = Address.of("");
  public static final Address NEW_CAMPAIGN = Address.of("campaigns/new");
  public static final Address RUNS = Address.of("runs");
  public static final Address REPORTS = Address.of("reports");
  public static final Address EXTENSIONS = Address.of("catalogue/extensions");
  public static final Address ACCOUNT = Address.of("account");

  private Pages() {}

  public static Address campaign(long id) {
    return Address.of("campaigns/" + id);
  }

  public static Address compare(List<String> sources) {
    return Address.of("compare").withAll("source", sources);
  }

  public static Address run(long id) {
    return Address.of("runs/" + id);
  }

  public static Address overlay(List<Long> runIds) {
    return RUNS.with("view", "overlay")
        .withAll("run", runIds.stream().limit(MOST_OVERLAID).toList());
  }

  public static Address report(String key) {
    return Address.of("reports/" + key);
  }

  public static Address algorithm(String name) {
    return Address.of("catalogue").with("algorithm", name);
  }

  public static Address program(String name, String version) {
    return Address.of("catalogue/program").with("name", name).with("version", version);
  }

  /** What changed in a program from one version to another. */
  public static Address changes(String name, String from, String to) {
    return program(name, to).with("against", from);
  }

  public static Address suite(String name) {
    return Address.of("catalogue").with("suite", name);
  }
}
