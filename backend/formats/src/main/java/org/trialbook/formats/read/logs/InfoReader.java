package org.trialbook.formats.read.logs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.CocoComment;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.ResultFormat;
import org.trialbook.formats.read.input.FileNames;
import org.trialbook.formats.read.input.InputFile;
import org.trialbook.formats.read.input.InputFiles;
import org.trialbook.formats.read.logs.DataBlocks.Block;
import org.trialbook.formats.read.logs.InfoIndex.Entry;
import org.trialbook.formats.read.logs.InfoIndex.Group;

/** Reads COCO's old and new formats and IOHprofiler's legacy one, which share their index. */
public final class InfoReader {
  private static final Set<String> DEFAULT_NAMES =
      Set.of("", "alg", "put algorithm name", "not-specified", "algorithm_name");
  private static final Set<String> PLACING_KEYS = Set.of("suite", "funcId", "DIM", "algId");
  private static final Pattern OPTIMUM = Pattern.compile("F(opt|ref) \\(([^)]*)\\)");

  private final InputFiles files;
  private final Reading reading;
  private final LoggedRuns logs;
  private final Map<Place, Long> budgets = new HashMap<>();
  private boolean namesFromFolders;

  /** A data file, the runs that an index lists for it, and what kind it is. */
  private record Source(
      InputFile index, List<Group> groups, TextFile data, boolean coco, boolean maximize) {}

  public InfoReader(InputFiles files, Reading reading, LoggedRuns logs) {
    this.files = files;
    this.reading = reading;
    this.logs = logs;
  }

  /** Reads all indexes with their data files, and tells their formats. */
  public Set<ResultFormat> read(List<InputFile> indexes) {
    namesFromFolders = defaultNamesClash(indexes);
    Set<ResultFormat> formats = new LinkedHashSet<>();
    for (InputFile index : indexes) {
      Map<String, List<Group>> byDataFile = new LinkedHashMap<>();
      for (Group group : groups(index)) {
        byDataFile.computeIfAbsent(group.dataFile(), unused -> new ArrayList<>()).add(group);
      }
      byDataFile.forEach(
          (name, groups) ->
              logs.dataFile(index, groups.get(0).place(), name)
                  .ifPresent(data -> formats.add(readDataFile(index, groups, data))));
    }
    return formats;
  }

  private List<Group> groups(InputFile index) {
    TextFile text = index.text(reading);
    reading.noteEncoding(text);
    return InfoIndex.parse(text);
  }

  /** Whether two folders hold the same problem under a name that the logger gave by default. */
  private boolean defaultNamesClash(List<InputFile> indexes) {
    Map<List<Object>, String> folders = new HashMap<>();
    for (InputFile index : indexes) {
      String folder = FileNames.folder(index.name());
      for (Group group : groups(index)) {
        if (hasDefaultName(group) && !group.entries().isEmpty()) {
          List<Object> problem =
              List.of(group.key("funcId"), group.key("DIM"), group.entries().get(0).instance());
          if (!folders.computeIfAbsent(problem, unused -> folder).equals(folder)) {
            return reading.options().find(ReadOption.ALGORITHM).isEmpty();
          }
        }
      }
    }
    return false;
  }

  private static boolean hasDefaultName(Group group) {
    return DEFAULT_NAMES.contains(group.key("algId").toLowerCase(Locale.ROOT));
  }

  private ResultFormat readDataFile(InputFile index, List<Group> groups, TextFile data) {
    boolean coco = data.start(16).strip().startsWith("%");
    boolean maximize =
        coco ? reading.direction(index.place(), false) : legacyDirection(groups.get(0), data);
    Source source = new Source(index, groups, data, coco, maximize);
    String timedName = groups.get(0).dataFile().replaceFirst("(?i)dat$", "tdat");
    Optional<TextFile> timed = logs.companion(index, timedName);
    try (DataBlocks targets = new DataBlocks(data, maximize);
        DataBlocks times = timed.map(file -> new DataBlocks(file, maximize)).orElse(null)) {
      readRuns(source, targets, times);
    }
    return coco ? ResultFormat.COCO : ResultFormat.IOHPROFILER;
  }

  private boolean legacyDirection(Group group, TextFile data) {
    String stated = group.key("maximization").toUpperCase(Locale.ROOT);
    if (!stated.isEmpty()) {
      return reading.direction(group.place(), stated.startsWith("T"));
    }
    if (group.key("suite").equalsIgnoreCase("PBO")) {
      return reading.proposeDirection(group.place(), true, "the suite PBO is maximised");
    }
    try (DataBlocks blocks = new DataBlocks(data, true)) {
      boolean rises = false;
      while (!rises && blocks.hasNext()) {
        rises = blocks.next().log().curve().size() > 1;
      }
      String reason = rises ? "the best values rise" : "the best values never rise";
      return reading.proposeDirection(group.place(), rises, reason);
    }
  }

  private void readRuns(Source source, DataBlocks targets, @Nullable DataBlocks times) {
    int remaining = source.groups().stream().mapToInt(group -> group.entries().size()).sum();
    for (Group group : source.groups()) {
      for (Entry entry : group.entries()) {
        remaining--;
        if (entry.isFinished()) {
          Block block = LoggedRuns.announced(targets, source.data());
          add(source, group, entry, block, merged(block, times));
          continue;
        }
        reading.warn(group.place(), "an interrupted run is left out.");
        if (remaining == 0) {
          // It may end in half a row, so it is not read at all.
          return;
        }
        skip(targets);
        skip(times);
      }
    }
    logs.warnOfSurplus(targets, source.data());
  }

  private static void skip(@Nullable DataBlocks blocks) {
    if (blocks != null && blocks.hasNext()) {
      blocks.next();
    }
  }

  private BestSoFar merged(Block block, @Nullable DataBlocks times) {
    if (times == null) {
      return block.log();
    }
    if (!times.hasNext()) {
      reading.warn(block.place(), "the .tdat file lacks this run, so only the .dat file is used.");
      return block.log();
    }
    return block.log().merge(block.place(), times.next().log());
  }

  private void add(Source source, Group group, Entry entry, Block block, BestSoFar log) {
    Map<String, String> own = CocoComment.parse(group.place(), group.comment());
    Matcher optimum = OPTIMUM.matcher(block.header());
    double shift =
        optimum.find() ? Numerals.withPoint(optimum.group(2)).orElse(Double.NaN) : Double.NaN;
    boolean isValue = !Double.isNaN(shift) && optimum.group(1).equals("ref");
    boolean hasOptimum = !Double.isNaN(shift) && !isValue && !own.containsKey("optimum");
    if (source.coco()) {
      checkAgainstIndex(entry, block.place(), log.best());
    }
    BestSoFar results = isValue ? log.map(block.place(), value -> value + shift) : log;
    String algorithm = own.containsKey("algorithm") ? own.get("algorithm") : name(source, group);
    RunRecord.Builder run =
        LoggedRuns.run(algorithm, problem(source, group, own, entry), results, entry.evaluations())
            .budget(budget(group, own))
            .isError(!isValue && !source.maximize())
            .optimum(hasOptimum ? shift : null);
    reading.add(block.place(), run.build(), details(group, own));
  }

  /** The index has the final error to two digits, less the precision of 1e-8 in old files. */
  private void checkAgainstIndex(Entry entry, Place place, double result) {
    double listed = Numerals.withPoint(entry.value()).orElse(Double.NaN);
    if (result > listed + 0.1 * Math.abs(listed) + 2e-8) {
      reading.warn(place, "the run ends worse than its index says; its data may be cut short.");
    }
  }

  private String name(Source source, Group group) {
    String stated = group.key("algId");
    if (!hasDefaultName(group)) {
      return stated;
    }
    boolean fromFolder = namesFromFolders || stated.isEmpty();
    String name = fromFolder ? files.folderName(source.index()) : stated;
    String reason = fromFolder ? "the folder's name stands in for it" : "it is kept";
    reading.propose(ReadOption.ALGORITHM, name, "algId is left at its default, and " + reason);
    return name;
  }

  private ProblemKey problem(Source source, Group group, Map<String, String> own, Entry entry) {
    String suite = own.getOrDefault("suite", group.key("suite"));
    if (suite.isEmpty() && own.isEmpty()) {
      suite =
          reading.propose(ReadOption.SUITE, source.coco() ? "bbob" : "", "the index names none");
    }
    return new ProblemKey(
        suite,
        own.getOrDefault("function", group.key("funcId")),
        entry.instance(),
        LoggedRuns.count(group.place(), "DIM", group.key("DIM")));
  }

  private long budget(Group group, Map<String, String> own) {
    if (own.containsKey("budget")) {
      return Long.parseLong(own.get("budget"));
    }
    return budgets.computeIfAbsent(
        group.place(),
        unused ->
            logs.proposeBudget(
                group.entries().stream()
                    .filter(Entry::isFinished)
                    .map(Entry::evaluations)
                    .toList()));
  }

  private static Map<String, String> details(Group group, Map<String, String> own) {
    Map<String, String> details = new LinkedHashMap<>(group.keys());
    details.keySet().removeAll(PLACING_KEYS);
    details.put("comment", own.isEmpty() ? group.comment() : "");
    details.values().removeIf(String::isEmpty);
    return details;
  }
}
