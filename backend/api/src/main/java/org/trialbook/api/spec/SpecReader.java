package org.trialbook.api.spec;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Limits;
import org.trialbook.api.spec.CampaignSpec.Entry;
import org.trialbook.api.spec.CampaignSpec.PlannedProblem;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.Decimals;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Algorithm;

/** Reads and checks a campaign spec, in YAML or JSON. */
public final class SpecReader {
  static final List<String> FIELDS =
      List.of(
          "name",
          "description",
          "tags",
          "seed",
          "runs",
          "budget",
          "target",
          "zero",
          "algorithms",
          "problems",
          "reference",
          "published");

  private final Catalog catalog;
  private final Limits limits;
  private final List<String> publishedTables;

  /** A reader that knows this catalog and the published tables of these names. */
  public SpecReader(Catalog catalog, Limits limits, List<String> publishedTables) {
    this.catalog = catalog;
    this.limits = limits;
    this.publishedTables = publishedTables;
  }

  /** The text of a spec file, in whichever encoding it was saved. */
  public static String decode(InputStream file, Limits limits) throws IOException {
    byte[] bytes = file.readNBytes(limits.specBytes() + 1);
    requireSmall(bytes.length, limits);
    return SpecText.decode(bytes);
  }

  /**
   * Reads a spec.
   *
   * @throws SpecException at the first mistake
   */
  public CampaignSpec read(String text) {
    return read(text, Overrides.NONE);
  }

  /**
   * Reads a spec with changes. If they alter its runs and give no name, it gets a name of its own,
   * so that a first look never blocks the real campaign.
   */
  public CampaignSpec read(String text, Overrides overrides) {
    requireSmall(text.length(), limits);
    CampaignSpec written = parse(SpecText.tidy(text), overrides.name());
    String changed = written.text();
    String suffix = "";
    if (overrides.runs() != null) {
      int runs = ProblemsReader.runs(overrides.runs(), limits);
      changed = SpecText.with(changed, "runs", String.valueOf(runs), limits);
      suffix += "-runs" + runs;
    }
    if (overrides.budget() != null) {
      Budget budget = Budget.parse(overrides.budget());
      changed = SpecText.with(changed, "budget", budget.toString(), limits);
      suffix += "-budget" + budget.toString().replace("*", "");
    }
    boolean sameRuns =
        suffix.isEmpty() || parse(changed, written.name()).problems().equals(written.problems());
    if (overrides.name() == null && sameRuns) {
      return written;
    }
    String name = overrides.name() == null ? written.name() + suffix : written.name();
    boolean named =
        SpecNode.parse(changed, limits)
            .find("name")
            .map(SpecNode::text)
            .filter(name::equals)
            .isPresent();
    return parse(named ? changed : SpecText.with(changed, "name", name, limits), null);
  }

  private static void requireSmall(int size, Limits limits) {
    if (size > limits.specBytes()) {
      throw new BadInputException(
          "The spec is over the limit of "
              + limits.specBytes()
              + " bytes (trialbook.limits.spec-bytes).");
    }
  }

  private CampaignSpec parse(String text, @Nullable String givenName) {
    SpecNode root = SpecNode.parse(text, limits);
    root.fields(FIELDS);
    List<Entry> entries = new AlgorithmsReader(catalog).read(root.require("algorithms"));
    List<PlannedProblem> problems = new ProblemsReader(catalog, limits, root).read();
    double runs = entries.size() * problems.stream().mapToDouble(PlannedProblem::runs).sum();
    Selections.requireWithinLimit(root.find("runs").orElse(root), runs, limits);
    requireEnoughDimensions(root.require("problems"), entries, problems);
    return new CampaignSpec(
        text,
        givenName == null ? root.require("name").as(this::campaignName) : campaignName(givenName),
        root.find("description").map(SpecNode::text).orElse(""),
        list(root, "tags", tag -> DisplayNames.check("tag", tag)),
        root.find("seed")
            .map(node -> node.as(seed -> Counts.parse(seed, Long.MIN_VALUE, Long.MAX_VALUE)))
            .orElse(1L),
        number(root, "target", Double.NEGATIVE_INFINITY),
        number(root, "zero", 0),
        root.find("reference")
            .map(node -> node.as(name -> reference(name, entries)))
            .orElse(entries.get(0).label()),
        list(
            root,
            "published",
            name -> Names.require("published table", name, publishedTables, Function.identity())),
        entries,
        problems);
  }

  private String campaignName(String text) {
    if (Names.find(text, publishedTables, Function.identity()).isPresent()) {
      throw new BadInputException(
          "'" + text + "' is the name of a published table. Choose another.");
    }
    return DisplayNames.check("campaign name", text);
  }

  private static List<String> list(SpecNode root, String field, UnaryOperator<String> check) {
    return root.find(field).stream()
        .flatMap(node -> node.items().stream())
        .map(item -> item.as(check))
        .distinct()
        .toList();
  }

  private static @Nullable Double number(SpecNode root, String field, double least) {
    SpecNode node =
        root.find(field).filter(value -> !value.text().equalsIgnoreCase("none")).orElse(null);
    if (node == null) {
      return null;
    }
    double value = Decimals.parse(node.text()).orElse(Double.NaN);
    if (!(value >= least)) {
      throw node.error(
          "Expected a number "
              + (least == 0 ? "from 0 up, " : "")
              + "such as 1e-8, but found '"
              + node.text()
              + "'.");
    }
    return value + 0.0;
  }

  /** The entry with this label, or else the only one of the algorithm with this name. */
  private static String reference(String name, List<Entry> entries) {
    List<Entry> ofAlgorithm =
        entries.stream()
            .filter(entry -> entry.configuration().algorithm().equalsIgnoreCase(name))
            .toList();
    if (ofAlgorithm.size() == 1 && Names.find(name, entries, Entry::label).isEmpty()) {
      return ofAlgorithm.get(0).label();
    }
    return Names.require("reference", name, entries, Entry::label).label();
  }

  private void requireEnoughDimensions(
      SpecNode place, List<Entry> entries, List<PlannedProblem> problems) {
    int smallest =
        problems.stream().mapToInt(problem -> problem.key().dimension()).min().orElseThrow();
    for (Entry entry : entries) {
      Algorithm algorithm = catalog.algorithmOf(entry.configuration());
      if (smallest < algorithm.leastDimension()) {
        throw place.error(
            algorithm.name()
                + " needs a dimension of "
                + algorithm.leastDimension()
                + " or more, but one is "
                + smallest
                + ".");
      }
    }
  }
}
