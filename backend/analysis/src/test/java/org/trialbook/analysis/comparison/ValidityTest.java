package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;

/** The toy suite's optimum is -450, and its F4 is noisy. */
class ValidityTest {
  @Test
  void evaluationsOutsideTheBoxAndAtNaNAreSummedOverACell() {
    Lab lab =
        new Lab("lab")
            .with(run -> run.invalid(new InvalidEvaluations(700, 0)))
            .cell("Wild", 1, 1, 2)
            .with(run -> run.invalid(new InvalidEvaluations(0, 1)))
            .cell("Wild", 1, 3)
            .with(run -> run.invalid(InvalidEvaluations.NONE))
            .cell("Tame", 1, 1, 2, 3);
    assertThat(Lab.warnings(lab.compare(), Warning.Kind.INVALID_POINTS))
        .containsExactly(
            ValidityWarnings.OUTSIDE_BOX + ": Wild on Toy F1 (D = 2), 1,400 evaluations in 2 runs.",
            ValidityWarnings.AT_NAN + ": Wild on Toy F1 (D = 2), 1 evaluation in 1 run.");
  }

  @ParameterizedTest
  @EnumSource(Origin.class)
  void anErrorBelowZeroIsNamedWhateverItsOriginAndTheThreshold(Origin origin) {
    Lab lab = new Lab("lab").with(run -> run.origin(origin)).cell("Wild", 1, -513, -2, 1);
    assertThat(Lab.warnings(lab.compare("zero=1000"), Warning.Kind.BELOW_OPTIMUM))
        .containsExactly(
            ValidityWarnings.BELOW_OPTIMUM
                + ": Wild on Toy F1 (D = 2), 2 runs with errors down to -513.");
  }

  @ParameterizedTest
  @CsvSource({
    "true, -1e-13, , false",
    "true, -0.001, , true",
    "true, -Infinity, , true",
    "true, NaN, , false",
    "false, -450, , false",
    "false, -450.0000000001, , false",
    "false, -450.1, , true",
    "false, -12569.5, -12569.486618173012, false",
    "false, -12569.6, -12569.486618173012, true"
  })
  void roundOffAndPrintedDigitsAreAllowedFor(
      boolean isError, double result, Double optimum, boolean warns) {
    Lab lab =
        new Lab("lab").with(run -> run.isError(isError).optimum(optimum)).cell("A", 1, result);
    assertThat(Lab.warnings(lab.compare(), Warning.Kind.BELOW_OPTIMUM)).hasSize(warns ? 1 : 0);
  }

  @Test
  void valuesOfUnknownProblemsAndMaximisedResultsMayBeNegative() {
    Comparison unknown =
        new Lab("lab").with(run -> run.isError(false)).cell("A", 99, -1e6).compare();
    Comparison maximised = new Lab("lab").cell("A", 1, -5).compare("maximize=true");
    assertThat(Lab.warnings(unknown, Warning.Kind.BELOW_OPTIMUM)).isEmpty();
    assertThat(Lab.warnings(maximised, Warning.Kind.BELOW_OPTIMUM)).isEmpty();
  }

  @Test
  void aQuotedMeanBelowTheOptimumIsNamed() {
    List<PublishedTable.Entry> entries =
        List.of(
            new PublishedTable.Entry("A", "toy", "1", 2, 0, 25, false, "-4.5E+02", "", null, ""),
            new PublishedTable.Entry("B", "toy", "1", 2, 0, 25, false, "-4.6E+02", "", null, ""));
    PublishedTable table = new PublishedTable("paper", "A paper", null, null, List.of(), entries);
    assertThat(Lab.warnings(Lab.compare(List.of(), List.of(table)), Warning.Kind.BELOW_OPTIMUM))
        .containsExactly(
            ValidityWarnings.BELOW_OPTIMUM + ": B on Toy F1 (D = 2), quoted as -4.6E+02.");
  }

  @Test
  void loggedRunsOnANoisyFunctionMustDeclareTheirNoise() {
    Lab lab =
        new Lab("lab")
            .with(run -> run.origin(Origin.COMPUTED))
            .cell("Ours", 4, 1)
            .with(run -> run.origin(Origin.LOGGED))
            .cell("Silent", 2, 1)
            .cell("Silent", 4, 1)
            .with(run -> run.origin(Origin.LOGGED).noise(true))
            .cell("Noisy", 4, 1)
            .with(run -> run.origin(Origin.LOGGED).noise(false))
            .cell("Quiet", 4, 1);
    assertThat(Lab.warnings(lab.compare(), Warning.Kind.NOISE))
        .containsExactly(
            ValidityWarnings.UNDECLARED_NOISE + ": Silent on Toy F4 (D = 2).",
            ValidityWarnings.WITHOUT_NOISE + ": Quiet on Toy F4 (D = 2).");
  }
}
