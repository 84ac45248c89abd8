package org.trialbook.suites.cec;

import java.util.List;
import java.util.stream.Stream;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.suites.common.Landscape;
import org.trialbook.suites.common.Objective;

/**
 * One numbered function of a competition.
 *
 * @param bias its least value, unless the setting has none
 * @param standard false if a spec must ask for it
 * @param fileNumber the number in the names of its data files
 */
record CecFunction(
    int number,
    String name,
    Group group,
    double bias,
    Recipe recipe,
    boolean standard,
    int fileNumber,
    Setting setting) {

  /** The classes into which the reports divide the functions. */
  enum Group {
    UNIMODAL("Unimodal"),
    SIMPLE_MULTIMODAL("Simple multimodal"),
    BASIC("Basic"),
    HYBRID("Hybrid"),
    COMPOSITION("Composition"),
    BASIC_MULTIMODAL("Basic multimodal"),
    HUNDRED_DIGITS("100-digit challenge", 1e-9);

    private final String title;
    private final double successError;

    Group(String title) {
      this(title, 1e-8);
    }

    Group(String title, double successError) {
      this.title = title;
      this.successError = successError;
    }
  }

  /** A standard function whose bias is 100 times its number. */
  static CecFunction of(int number, Group group, String name, Recipe recipe) {
    return new CecFunction(number, name, group, 100.0 * number, recipe, true, number, Setting.ALL);
  }

  CecFunction withBias(double newBias) {
    return new CecFunction(number, name, group, newBias, recipe, standard, fileNumber, setting);
  }

  CecFunction withdrawn() {
    return new CecFunction(number, name, group, bias, recipe, false, fileNumber, setting);
  }

  CecFunction withFiles(int newFileNumber) {
    return new CecFunction(number, name, group, bias, recipe, standard, newFileNumber, setting);
  }

  /** A spec reaches the settings through the instances of the function that has all switched on. */
  CecFunction in(Setting newSetting) {
    boolean whole = newSetting.equals(Setting.ALL);
    return new CecFunction(number, name, group, bias, recipe, whole, fileNumber, newSetting);
  }

  /** Such as "2", or "F2 (010)" in another setting. Imported results have the same names. */
  String id() {
    return setting.equals(Setting.ALL) ? String.valueOf(number) : idWithSetting();
  }

  private String idWithSetting() {
    return "F" + number + " (" + setting.digits() + ")";
  }

  SuiteFunction describe(List<Integer> dimensions, boolean withSetting) {
    return new SuiteFunction(
        id(),
        withSetting ? name + ", " + setting.describe() : name,
        group.title,
        Dimensions.only(dimensions.toArray(Integer[]::new)),
        group.successError,
        standard,
        withSetting && standard ? List.of(idWithSetting()) : List.of());
  }

  DataFile centres() {
    return DataFile.centres(fileNumber, blocks());
  }

  DataFile file(DataFile.Kind kind, int dimension) {
    return new DataFile(kind, fileNumber, dimension, blocks());
  }

  private int blocks() {
    return fileNumber == DataFile.SHARED ? DataFile.SHARED_BLOCKS : recipe.centres();
  }

  /** The files that it reads at this dimension, besides its centres. */
  List<DataFile> filesOf(int dimension) {
    return Stream.of(DataFile.Kind.MATRICES, DataFile.Kind.PERMUTATIONS)
        .filter(recipe::reads)
        .map(kind -> file(kind, dimension))
        .toList();
  }

  Problem create(SuiteData data, int dimension) {
    Objective error = recipe.build(new Placement(this, data, dimension, 0));
    Box box = Box.cube(dimension, -recipe.bound(), recipe.bound());
    return new Landscape(error, box, setting.bias() ? bias : 0).problem(Noise.OFF);
  }
}
