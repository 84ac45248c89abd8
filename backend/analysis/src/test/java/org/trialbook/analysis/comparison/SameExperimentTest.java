package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.run.Origin;

/** Stored runs from files are shared by their content, so unrelated experiments can share some. */
class SameExperimentTest {
  private final Map<List<Object>, Long> ids = new HashMap<>();

  @Test
  void twoExperimentsThatBothSolveAFunctionStayApart() {
    Lab before =
        imported("before")
            .cell("DE", 1, 0, 0, 0, 0, 0)
            .cell("DE", 2, 20.01, 20.02, 20.03, 20.04, 20.05);
    Lab after =
        imported("after").cell("DE", 1, 0, 0, 0, 0, 0).cell("DE", 2, 2.01, 2.02, 2.03, 2.04, 2.05);
    Comparison comparison = Lab.compare(before, after);
    assertThat(comparison.columns())
        .extracting(Column::label)
        .containsExactly("DE (before)", "DE (after)");
    assertThat(comparison.rows().get(1).cells())
        .extracting(cell -> cell.statistics().mean())
        .containsExactly(20.03, 2.03);
    assertThat(comparison.cell(0, 1).runs()).hasSize(5);
    assertThat(comparison.cell(1, 1).versus().verdict()).isEqualTo(Verdict.BETTER);
    assertThat(comparison.across().rankings().columns()).containsExactly(0, 1);
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void solvedRunsAloneDoNotShowThatOneExperimentExtendsAnother() {
    Comparison comparison =
        Lab.compare(
            imported("pilot").cell("DE", 1, 0, 0),
            imported("other").cell("DE", 1, 0, 0).cell("DE", 2, 1, 2));
    assertThat(comparison.columns()).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"IMPORTED", "LOGGED"})
  void aPartialOverlapIsKeptApartWithAWarning(Origin origin) {
    Comparison comparison =
        Lab.compare(
            stored("a", origin).cell("DE", 1, 300, 7), stored("b", origin).cell("DE", 1, 300, 8));
    assertThat(comparison.columns()).hasSize(2);
    assertThat(comparison.repeats()).isEmpty();
    assertThat(Lab.warnings(comparison, Warning.Kind.DUPLICATE))
        .singleElement()
        .asString()
        .endsWith("DE (a) and DE (b), 1 equal run.");
  }

  @Test
  void theSameFileImportedTwiceIsOneColumn() {
    Comparison comparison =
        Lab.compare(imported("a").cell("DE", 1, 0, 0), imported("b").cell("DE", 1, 0, 0));
    assertThat(comparison.columns()).hasSize(1);
    assertThat(comparison.cell(0, 0).runs()).hasSize(2);
  }

  @Test
  void aFileThatHasGrownJoinsItsEarlierPartInEitherOrder() {
    Lab part = imported("part").cell("DE", 1, 3, 4);
    Lab whole = imported("whole").cell("DE", 1, 3, 4, 5);
    for (Comparison comparison : List.of(Lab.compare(part, whole), Lab.compare(whole, part))) {
      assertThat(comparison.columns()).hasSize(1);
      assertThat(comparison.cell(0, 0).results()).containsExactly(3, 4, 5);
    }
  }

  @Test
  void computedCampaignsJoinOnOneSharedRun() {
    Lab first = stored("first", Origin.COMPUTED).cell("DE", 1, 0).cell("DE", 2, 5);
    Lab second = stored("second", Origin.COMPUTED).cell("DE", 1, 0).cell("DE", 3, 6);
    assertThat(Lab.compare(first, second).columns()).hasSize(1);
  }

  private Lab imported(String name) {
    return stored(name, Origin.IMPORTED);
  }

  private Lab stored(String name, Origin origin) {
    return new Lab(name)
        .with(
            builder -> {
              RunRecord run = builder.build();
              List<Object> content =
                  List.of(run.algorithm(), run.problem(), run.repetition(), run.result());
              return builder
                  .origin(origin)
                  .id(ids.computeIfAbsent(content, key -> (long) ids.size()));
            });
  }
}
