package org.trialbook.service.intake.mlflow;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;
import org.trialbook.core.Names;
import org.trialbook.service.intake.logging.Measure;
import org.trialbook.service.intake.logging.RunOpening;

/** Reads from an MLflow run's params where it belongs. */
final class RunParams {
  private static final List<String> NEEDED = List.of("algorithm", "suite", "function", "dimension");
  private static final List<String> OPTIONAL =
      List.of("instance", "seed", "repetition", "budget", "target", "objective_noise");

  private final Map<String, String> placing = new HashMap<>();
  private final Map<String, String> ofAlgorithm = new TreeMap<>();

  RunParams(Map<String, String> params) {
    params.forEach(
        (key, value) -> {
          String name = key.strip().toLowerCase(Locale.ROOT);
          if (!NEEDED.contains(name) && !OPTIONAL.contains(name)) {
            ofAlgorithm.put(key, value);
          } else if (!value.isBlank() && !value.equals("None")) {
            putPlacing(name, value);
          }
        });
  }

  /** Bad input if a param is missing, or is no number where one is needed. */
  RunOpening toOpening(String campaign, Measure measure) {
    List<String> missing = NEEDED.stream().filter(name -> !placing.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException("These params are missing: " + String.join(", ", missing) + ".");
    }
    return new RunOpening(
        campaign,
        placing.get("algorithm"),
        ofAlgorithm,
        placing.get("suite"),
        placing.get("function"),
        small("instance"),
        small("dimension"),
        Names.of(measure),
        whole("seed"),
        small("repetition"),
        whole("budget"),
        real("target"),
        true,
        flag("objective_noise"));
  }

  private void putPlacing(String name, String value) {
    String other = placing.put(name, value);
    if (other != null && !other.equals(value)) {
      throw new BadInputException("The param '" + name + "' has two values, under two spellings.");
    }
  }

  private @Nullable Long whole(String name) {
    String text = placing.get(name);
    return text == null
        ? null
        : Decimals.parseWhole(text).orElseThrow(() -> unfit(name, "a whole number of 64 bits"));
  }

  private @Nullable Integer small(String name) {
    Long number = whole(name);
    if (number != null && number != number.intValue()) {
      throw unfit(name, "a whole number of 32 bits");
    }
    return number == null ? null : number.intValue();
  }

  private @Nullable Double real(String name) {
    String text = placing.get(name);
    return text == null ? null : Decimals.parse(text).orElseThrow(() -> unfit(name, "a number"));
  }

  private @Nullable Boolean flag(String name) {
    String text = placing.get(name);
    return text == null
        ? null
        : Names.find(text.strip(), List.of(true, false), String::valueOf)
            .orElseThrow(() -> unfit(name, "true or false"));
  }

  private BadInputException unfit(String name, String expected) {
    return new BadInputException(
        "The param '%s' must be %s, but is '%s'.".formatted(name, expected, placing.get(name)));
  }
}
