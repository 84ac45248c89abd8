package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Suite;

/** Specs on the suites that need data. Planning reads none, so they only claim to have it. */
class InstalledSuitesTest {
  private final SpecReader reader =
      new SpecReader(
          new Catalog(
              BuiltIn.catalog().algorithms(),
              BuiltIn.catalog().suites().stream().map(InstalledSuitesTest::asIfInstalled).toList()),
          Limits.DEFAULT,
          List.of());

  private static Suite asIfInstalled(Suite suite) {
    return (Suite)
        Proxy.newProxyInstance(
            Suite.class.getClassLoader(),
            new Class<?>[] {Suite.class},
            (proxy, method, arguments) -> {
              try {
                boolean asksForData = method.getName().equals("unavailable");
                return asksForData ? Optional.empty() : method.invoke(suite, arguments);
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            });
  }

  @ParameterizedTest
  @CsvSource({"cec2013, 84, 51", "cec2019, 10, 50", "cec2020, 38, 30", "cec2021, 160, 30"})
  void aPresetHasItsCompetitionsProblems(String name, int problems, int runs) {
    assertThat(reader.read(Presets.named(name).text()).problems())
        .hasSize(problems)
        .allMatch(problem -> problem.runs() == runs);
  }

  @Test
  void eachSettingOf2021IsPlannedAsAFunctionOfItsOwn() {
    assertThat(plan("suite: cec2021, functions: 2, dimensions: 10, instances: [1, 3, 8]"))
        .containsExactly("F2 (000) 10", "F2 (010) 10", "2 10");
    assertThat(plan("suite: cec2021, functions: [F2 (010), F3 (111)], dimensions: 10"))
        .containsExactly("F2 (010) 10", "3 10");
  }

  @Test
  void cec2020sSixthRunsAtFiveDimensionsOnlyIfBothAreNamed() {
    assertThat(plan("suite: cec2020, dimensions: 5")).hasSize(8).doesNotContain("6 5", "7 5");
    assertThat(plan("suite: cec2020, functions: 6")).containsExactly("6 10", "6 15", "6 20");
    assertThat(plan("suite: cec2020, functions: 6, dimensions: 5")).containsExactly("6 5");
    assertThatThrownBy(() -> plan("suite: cec2020, functions: 7, dimensions: 5"))
        .hasMessageContaining("F7 has no dimension 5");
  }

  private List<String> plan(String group) {
    return reader
        .read("{name: a, algorithms: [de], problems: [{" + group + "}]}")
        .problems()
        .stream()
        .map(problem -> problem.key().function() + " " + problem.key().dimension())
        .toList();
  }
}
