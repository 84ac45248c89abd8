package org.trialbook.formats.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.Gap;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.ReadOption.Direction;

/** One input being read: the options that its readers consult, and all that they hand in. */
public final class Reading {
  private static final int MOST_REMARKS = 40;
  private static final int MOST_CACHED_FUNCTIONS = 10_000;

  private final ReadOptions options;
  private final ReadLimits limits;
  private final Catalog catalog;
  private final Consumer<ImportedRun> consumer;
  private final Repetitions repetitions = new Repetitions();
  private final AlgorithmLabels labels = new AlgorithmLabels(this::warn);
  private final Spellings functionSpellings = new Spellings("functions", this::warn);
  private final Map<List<String>, String> functionIds = new HashMap<>();
  private final Set<Proposal> proposals = new LinkedHashSet<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private final List<PublishedTable> tables = new ArrayList<>();
  private final Description description = new Description();
  private @Nullable Map<String, String> layout;
  private @Nullable Copies copies;
  private @Nullable Boolean maximize;
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private long runs;

  /** One kind of trouble, told at its first place. */
  private record Warning(Place first, AtomicLong count) {
    String describe(String message) {
      return first.says(message) + (count.get() > 1 ? " (" + count + " such cases.)" : "");
    }
  }

  Reading(ReadOptions options, ReadLimits limits, Catalog catalog, Consumer<ImportedRun> consumer) {
    this.options = options;
    this.limits = limits;
    this.catalog = catalog;
    this.consumer = consumer;
  }

  public ReadOptions options() {
    return options;
  }

  public ReadLimits limits() {
    return limits;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The option's value if it is set; else the proposed one, of which the user is told. */
  public <T> T propose(Option<T> option, T value, String reason) {
    tell(new Proposal(option, option.format(value), reason));
    return options.find(option).orElse(value);
  }

  /** Tells the user, unless the option is set, that no one value is taken for it. */
  public void leaveUnset(Option<?> option, String reason) {
    tell(new Proposal(option, "", reason));
  }

  private void tell(Proposal proposal) {
    if (options.find(proposal.option()).isEmpty() && proposals.size() < MOST_REMARKS) {
      proposals.add(proposal);
    }
  }

  /** Notes a trouble. Equal messages are told once, with their number. */
  public void warn(Place place, String message) {
    boolean fits = warnings.size() < MOST_REMARKS || warnings.containsKey(message);
    warnings
        .computeIfAbsent(
            fits ? message : "there are further warnings from here on.",
            unused -> new Warning(place, new AtomicLong()))
        .count()
        .incrementAndGet();
  }

  /** Tells the user if a file that is read has a code page, which cannot be known for sure. */
  public void noteEncoding(TextFile file) {
    if (file.encoding().guessed()) {
      String reason = "the text is not UTF-8; check the names that have accents or other scripts";
      propose(ReadOption.ENCODING, file.encoding().charset(), reason);
    }
  }

  /**
   * Takes the direction that a file states, unless the option is set; true if it is to maximise.
   */
  public boolean direction(Place place, boolean fileMaximizes) {
    boolean wanted =
        options.find(ReadOption.DIRECTION).map(Direction.MAXIMIZE::equals).orElse(fileMaximizes);
    if (maximize != null && maximize != wanted) {
      throw place.error(
          "some results are minimised and others maximised. Read them separately, or set the"
              + " option direction.");
    }
    maximize = wanted;
    return wanted;
  }

  /** As {@link #direction}, for a file that leaves it open. */
  public boolean proposeDirection(Place place, boolean maximizes, String reason) {
    propose(ReadOption.DIRECTION, maximizes ? Direction.MAXIMIZE : Direction.MINIMIZE, reason);
    return direction(place, maximizes);
  }

  /** The problem with its names in their plain form and the options applied. */
  public ProblemKey problem(Place place, ProblemKey stated) {
    int given = options.number(ReadOption.DIMENSION);
    if (given > 0 && stated.dimension() > 0 && given != stated.dimension()) {
      warn(place, "the file gives another dimension than the option, and its own is kept.");
    }
    String suite = Labels.suite(place, options.find(ReadOption.SUITE).orElse(stated.suite()));
    if (functionIds.size() > MOST_CACHED_FUNCTIONS) {
      functionIds.clear();
    }
    String function =
        functionIds.computeIfAbsent(
            List.of(suite, stated.function()),
            unused -> functionId(suite, Labels.function(place, stated.function())));
    functionSpellings.check(place, function);
    return new ProblemKey(
        suite, function, stated.instance(), stated.dimension() > 0 ? stated.dimension() : given);
  }

  /**
   * As {@link #problem}, for a table whose instances may be different problems, as CEC2021's are.
   */
  public ProblemKey problemOfInstance(Place place, ProblemKey stated) {
    ProblemKey problem = problem(place, stated);
    ProblemKey asNamed =
        new ProblemKey(problem.suite(), stated.function(), problem.instance(), problem.dimension());
    try {
      return catalog
          .findSuite(problem.suite())
          .map(suite -> KnownProblems.unpooled(suite, asNamed))
          .orElse(asNamed);
    } catch (BadInputException noSuchInstance) {
      throw place.error(String.valueOf(noSuchInstance.getMessage()));
    }
  }

  /** A known suite's own id for any of a function's names, so that it meets computed runs. */
  private String functionId(String suite, String name) {
    return catalog
        .findSuite(suite)
        .flatMap(known -> known.findFunction(name))
        .map(SuiteFunction::id)
        .orElse(name);
  }

  /** The label for the algorithm that a file names. */
  public String label(Place place, String stated) {
    return labels.label(place, stated, options);
  }

  /**
   * Hands on a run, which keeps its repetition if that is free. With 0 it gets the first free one.
   */
  public void add(Place place, RunRecord stated, Map<String, String> details) {
    ProblemKey problem = problem(place, stated.problem());
    RunRecord.Builder run =
        stated.toBuilder()
            .algorithm(label(place, stated.algorithm()))
            .problem(problem)
            .budget(options.budget(problem.dimension(), stated.budget()));
    Copies.Offer offer = new Copies.Offer(place, run.build(), details);
    if (copies == null) {
      handOn(offer);
    } else {
      copies.offer(offer);
    }
  }

  private int handOn(Copies.Offer offer) {
    int repetition = repetitions.assign(offer.place(), offer.run(), this);
    RunRecord run =
        offer.run().repetition() == repetition
            ? offer.run()
            : offer.run().toBuilder().repetition(repetition).build();
    runs++;
    gaps.addAll(Gap.of(run));
    consumer.accept(new ImportedRun(run, offer.place().file(), offer.details()));
    return repetition;
  }

  /** From now on, runs that two tables share count once. */
  void watchForCopies() {
    copies = new Copies(this::handOn, this::warn);
  }

  /**
   * Says that the next runs come from another table.
   *
   * @param mayBeAverages whether it has one number for each algorithm and problem
   */
  public void startTable(boolean mayBeAverages) {
    if (copies != null) {
      copies.startTable(mayBeAverages);
    }
  }

  /**
   * Notes how a table is read.
   *
   * @param origin where it has its results, such as "the column 'error'"
   * @param parameters its layout as options, of which those that all tables share can be saved
   */
  public void noteLayout(String origin, Map<String, String> parameters) {
    description.addTable(origin);
    if (layout == null) {
      layout = new LinkedHashMap<>(parameters);
    }
    layout.entrySet().retainAll(parameters.entrySet());
  }

  public void add(PublishedTable table) {
    tables.add(table);
  }

  /** Results without a suite, a dimension or a budget cannot be set beside a campaign's. */
  private void askForGaps() {
    tables.forEach(table -> gaps.addAll(Gap.of(table)));
    for (Gap gap : gaps) {
      Option<?> option = ReadOption.ALL.require(gap.toString());
      if (proposals.stream()
          .noneMatch(told -> told.option().equals(option) && told.value().isEmpty())) {
        proposals.add(new Proposal(option, "", "the input does not say"));
      }
    }
  }

  public Findings finish(String name, List<ResultFormat> formats) {
    startTable(false);
    askForGaps();
    List<String> told = new ArrayList<>();
    warnings.forEach((message, warning) -> told.add(warning.describe(message)));
    if (runs == 0 && tables.isEmpty()) {
      throw new BadInputException((name + " holds no results. " + String.join(" ", told)).strip());
    }
    boolean maximizes = Boolean.TRUE.equals(maximize);
    return new Findings(
        name,
        formats,
        runs > 0 ? labels.all() : List.of(),
        runs,
        maximizes,
        List.copyOf(proposals),
        told,
        tables,
        describe(formats),
        savedLayout(formats));
  }

  private String describe(List<ResultFormat> formats) {
    repetitions.countInto(description);
    for (PublishedTable table : runs > 0 ? List.<PublishedTable>of() : tables) {
      for (PublishedTable.Entry entry : table.entries()) {
        description.add(
            new Description.Cell(
                entry.algorithm(), entry.suite(), entry.function(), entry.dimension()),
            entry.runs());
      }
    }
    return description.sentence(runs == 0, formats);
  }

  /** A place among the options would take a competition's matrices for ordinary tables. */
  private Map<String, String> savedLayout(List<ResultFormat> formats) {
    return layout == null || formats.contains(ResultFormat.CEC) ? options.toParameters() : layout;
  }
}
