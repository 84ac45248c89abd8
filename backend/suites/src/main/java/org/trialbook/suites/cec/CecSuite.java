package org.trialbook.suites.cec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.SuiteFunction;

/**
 * The suite of a CEC competition since 2013, as the organisers' program computes it. Their data has
 * no licence, so a suite is {@link #unavailable()} until it is given that.
 */
public final class CecSuite implements InstallableSuite {
  private static final String VERSION = "1";

  private final Competition competition;
  private final Checksums checksums;
  private final @Nullable SuiteData data;
  private final List<Integer> dimensions;
  private final List<SuiteFunction> functions;
  private final Set<String> neededFiles;

  CecSuite(Competition competition, Checksums checksums, @Nullable SuiteData data) {
    this.competition = competition;
    this.checksums = checksums;
    this.data = data;
    dimensions = data == null ? competition.dimensions() : data.dimensions();
    functions = competition.functions().stream().map(this::describe).toList();
    neededFiles = competition.allFiles().stream().map(DataFile::name).collect(Collectors.toSet());
  }

  /** A function that exists at no installed dimension lists those that it could have. */
  private SuiteFunction describe(CecFunction function) {
    List<Integer> allowed = function.recipe().dimensions(dimensions);
    return function.describe(
        allowed.isEmpty() ? function.recipe().dimensions(competition.dimensions()) : allowed,
        competition.hasSettings());
  }

  public static InstallableSuite cec2013() {
    return new CecSuite(Cec2013.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2014() {
    return new CecSuite(Cec2014.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2017() {
    return new CecSuite(Cec2017.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2019() {
    return new CecSuite(Cec2019.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2020() {
    return new CecSuite(Cec2020.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2021() {
    return new CecSuite(Cec2021.COMPETITION, Checksums.OFFICIAL, null);
  }

  public static InstallableSuite cec2022() {
    return new CecSuite(Cec2022.COMPETITION, Checksums.OFFICIAL, null);
  }

  @Override
  public String name() {
    return competition.name();
  }

  @Override
  public String title() {
    return competition.title();
  }

  @Override
  public String version() {
    return data == null ? VERSION : VERSION + "+" + data.hash();
  }

  @Override
  public List<SuiteFunction> functions() {
    return functions;
  }

  /**
   * The competition's protocol, at those of its dimensions that are installed, or else at others.
   */
  @Override
  public Protocol protocol() {
    Protocol official = competition.protocol();
    List<Integer> installed = dimensions.stream().filter(official.dimensions()::contains).toList();
    return new Protocol(
        official.runs(),
        installed.isEmpty() ? dimensions : installed,
        official.instances(),
        official.budget(),
        official.checkpoints());
  }

  @Override
  public List<Citation> citations() {
    return List.of(competition.report());
  }

  @Override
  public String notes() {
    return competition.notes();
  }

  @Override
  public int lastInstance() {
    return competition.protocol().instances().size();
  }

  @Override
  public boolean poolsInstances() {
    return !competition.hasSettings();
  }

  @Override
  public boolean leavesOut(SuiteFunction function, int dimension) {
    return competition.function(function.id()).recipe().isCramped(dimension);
  }

  @Override
  public Optional<String> unavailable() {
    return data == null ? Optional.of(notInstalled("data")) : Optional.empty();
  }

  @Override
  public ProblemKey problem(String functionText, int instance, int dimension) {
    if (!dimensions.contains(dimension) && competition.dimensions().contains(dimension)) {
      throw new BadInputException(notInstalled("data for D = " + dimension));
    }
    ProblemKey key = InstallableSuite.super.problem(functionText, instance, dimension);
    return competition.hasSettings() ? inItsSetting(key, functionText) : key;
  }

  /** A name such as "F2 (010)" states the setting. With a plain number, the instance does. */
  private ProblemKey inItsSetting(ProblemKey key, String functionText) {
    CecFunction function = competition.function(key.function());
    if (ProblemKey.plainFunction(functionText).equals(String.valueOf(function.number()))) {
      function = function.in(Setting.ofInstance(key.instance()));
    }
    return new ProblemKey(name(), function.id(), function.setting().instance(), key.dimension());
  }

  @Override
  public Problem create(ProblemKey key, Noise noise) {
    if (data == null) {
      throw new BadInputException(notInstalled("data"));
    }
    return competition.function(key.function()).create(data, key.dimension());
  }

  @Override
  public boolean needs(String fileName) {
    return neededFiles.contains(fileName);
  }

  @Override
  public InstallableSuite withData(Map<String, byte[]> files) {
    return new CecSuite(
        competition, checksums, new Installation(competition, checksums, files).check());
  }

  private String notInstalled(String what) {
    return "The %s %s is not installed. %s".formatted(name(), what, competition.whereToGet());
  }
}
