package org.trialbook.suites.cec;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.core.BadInputException;

/** Turns the files that a user gave into a competition's data, or says what is wrong with them. */
record Installation(Competition competition, Checksums checksums, Map<String, byte[]> files) {
  SuiteData check() {
    Map<DataFile, double[]> numbers = new LinkedHashMap<>();
    // The first centres tell one suite from another, so they are read before anything is missed.
    for (DataFile file : competition.centreFiles()) {
      numbers.put(file, read(file));
    }
    List<Integer> dimensions = completeDimensions();
    for (int dimension : dimensions) {
      for (DataFile file : competition.filesOf(dimension)) {
        numbers.put(file, read(file));
      }
    }
    return new SuiteData(dimensions, numbers);
  }

  private List<Integer> completeDimensions() {
    List<Integer> official = competition.dimensions();
    List<Integer> complete =
        official.stream().filter(dimension -> missing(dimension).isEmpty()).toList();
    if (complete.isEmpty()) {
      List<DataFile> fewest =
          official.stream().map(this::missing).min(Comparator.comparing(List::size)).orElseThrow();
      String more = fewest.size() == 1 ? "" : " and " + (fewest.size() - 1) + " more";
      throw refusal(
          "No dimension is complete. D = %s lacks %s%s."
              .formatted(fewest.get(0).width(), fewest.get(0).name(), more));
    }
    return complete;
  }

  private List<DataFile> missing(int dimension) {
    return competition.filesOf(dimension).stream()
        .filter(file -> !files.containsKey(file.name()))
        .toList();
  }

  private double[] read(DataFile file) {
    byte[] content = files.get(file.name());
    if (content == null) {
      throw refusal(file.name() + " is missing.");
    }
    double[] numbers;
    try {
      numbers = file.parse(content);
    } catch (BadInputException e) {
      throw refusal(e.getMessage());
    }
    requireOfficial(file.name(), numbers);
    return numbers;
  }

  private void requireOfficial(String fileName, double[] numbers) {
    List<String> owners = checksums.suitesWith(fileName, numbers);
    if (owners.contains(competition.name()) || !checksums.covers(competition.name(), fileName)) {
      return;
    }
    throw refusal(
        owners.isEmpty()
            ? fileName + " is damaged or from elsewhere: its numbers are not the organisers'."
            : fileName + " belongs to " + String.join(" or ", owners) + ".");
  }

  private BadInputException refusal(String reason) {
    return new BadInputException(
        "Cannot install " + competition.name() + ". " + reason + " " + competition.whereToGet());
  }
}
